package org.vesselight.vessels.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.vesselight.volume.Vec3;

/** Centreline voxels, joined into one tree for each connected part of a mask. */
final class Skeleton {
    /**
     * An unbranched course from a tree's root, or from a point of an earlier course, to a tip.
     *
     * @param parent the index of that earlier course, or -1
     * @param radiiMm the distance to the wall at each point
     */
    record Course(int parent, List<Vec3> points, double[] radiiMm) {}

    private static final class Joint {
        private final Vec3 lps;
        private final double radiusMm;
        private final List<Joint> links = new ArrayList<>();
        private @Nullable Joint towardsRoot;
        private @Nullable Joint heaviestChild;
        private double weight;

        Joint(Vec3 lps, double radiusMm) {
            this.lps = lps;
            this.radiusMm = radiusMm;
        }
    }

    private record Start(int parent, Joint fork, Joint first) {}

    private final List<Joint> joints = new ArrayList<>();
    private final List<Joint> seeds = new ArrayList<>();

    /** Adds a joint to another, or with -1 as the first of a new tree, and returns its number. */
    int add(Vec3 lps, double radiusMm, int linkedTo) {
        Joint joint = new Joint(lps, radiusMm);
        if (linkedTo < 0) {
            seeds.add(joint);
        } else {
            joint.links.add(joints.get(linkedTo));
            joints.get(linkedTo).links.add(joint);
        }
        joints.add(joint);
        return joints.size() - 1;
    }

    /** Each tree's trunk from its wider end, then its branches; at a fork a course follows the heavier side. */
    List<Course> courses() {
        List<Course> courses = new ArrayList<>();
        for (Joint seed : seeds) {
            List<Joint> trunk = heaviestFrom(rootedAt(last(heaviestFrom(rootedAt(seed)))));
            int half = trunk.size() / 2;
            boolean widerFirst =
                    girth(trunk.subList(0, half)) >= girth(trunk.subList(trunk.size() - half, trunk.size()));
            Joint root = rootedAt(widerFirst ? trunk.get(0) : last(trunk));
            Deque<Start> waiting = new ArrayDeque<>(List.of(new Start(-1, root, root)));
            while (!waiting.isEmpty()) {
                Start start = waiting.remove();
                List<Joint> course = heaviestFrom(start.first);
                for (Joint joint : course) {
                    joint.links.stream()
                            .filter(link -> link != joint.towardsRoot && link != joint.heaviestChild)
                            .forEach(link -> waiting.add(new Start(courses.size(), joint, link)));
                }
                if (start.parent >= 0) {
                    course.add(0, start.fork);
                }
                courses.add(new Course(
                        start.parent,
                        course.stream().map(joint -> joint.lps).toList(),
                        course.stream().mapToDouble(joint -> joint.radiusMm).toArray()));
            }
        }
        return courses;
    }

    /** Weighs every way down from a root by length times radius cubed, which is how flow divides. */
    private static Joint rootedAt(Joint root) {
        List<Joint> order = new ArrayList<>(List.of(root));
        root.towardsRoot = null;
        for (int n = 0; n < order.size(); n++) {
            Joint joint = order.get(n);
            joint.weight = 0;
            joint.heaviestChild = null;
            for (Joint link : joint.links) {
                if (link != joint.towardsRoot) {
                    link.towardsRoot = joint;
                    order.add(link);
                }
            }
        }
        for (int n = order.size() - 1; n > 0; n--) {
            Joint joint = order.get(n);
            Joint parent = Objects.requireNonNull(joint.towardsRoot);
            double weight = joint.weight + Math.pow(joint.radiusMm, 3) * joint.lps.distanceTo(parent.lps);
            if (weight >= parent.weight) {
                parent.weight = weight;
                parent.heaviestChild = joint;
            }
        }
        return root;
    }

    private static List<Joint> heaviestFrom(Joint first) {
        List<Joint> course = new ArrayList<>();
        for (Joint joint = first; joint != null; joint = joint.heaviestChild) {
            course.add(joint);
        }
        return course;
    }

    private static double girth(List<Joint> course) {
        return course.stream().mapToDouble(joint -> joint.radiusMm).sum();
    }

    private static Joint last(List<Joint> course) {
        return course.get(course.size() - 1);
    }
}
