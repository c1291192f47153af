package org.vesselight.grading.internal;

import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.UUID;
import org.vesselight.grading.Protocol;
import org.vesselight.grading.Showing;

/**
 * Shuffles a reader's pictures in rounds that show each case once. At least half as many other pictures as there are
 * cases (rounded down) come between two showings of one case.
 */
public final class ShowingOrder {
    private ShowingOrder() {}

    public static List<Showing> of(Protocol protocol, String reader, List<String> cases, List<String> methods) {
        // java.util.Random is specified bit for bit, so a seed gives one order on every machine.
        byte[] key = (protocol.seed() + "\n" + reader).getBytes(StandardCharsets.UTF_8);
        Random random = new Random(UUID.nameUUIDFromBytes(key).getLeastSignificantBits());
        int repeats = protocol.pictures(cases.size() * methods.size()) - cases.size() * methods.size();
        List<Deque<Showing>> queues = new ArrayList<>();
        for (String caseName : shuffled(cases, random)) {
            int share = repeats / cases.size() + (queues.size() < repeats % cases.size() ? 1 : 0);
            queues.add(showingsOfCase(reader, caseName, methods, share, random));
        }
        List<Showing> order = new ArrayList<>();
        Map<String, Integer> lastShown = new HashMap<>();
        int gap = cases.size() / 2;
        // The one round that lacks some cases goes first: in a full round there is always a case far enough back.
        for (int left = queues.isEmpty() ? 0 : queues.get(0).size(); left > 0; left--) {
            int length = left;
            List<Deque<Showing>> round = new ArrayList<>(queues);
            round.removeIf(queue -> queue.size() < length);
            while (!round.isEmpty()) {
                int pick = random.nextInt(round.size());
                if (order.size()
                                - lastShown.getOrDefault(
                                        round.get(pick).getFirst().caseName(), -gap - 1)
                        > gap) {
                    Showing showing = round.remove(pick).removeFirst();
                    lastShown.put(showing.caseName(), order.size());
                    order.add(showing);
                }
            }
        }
        return List.copyOf(order);
    }

    /** A repeat lands anywhere after its first showing, but not directly after it if another method can come between. */
    private static Deque<Showing> showingsOfCase(
            String reader, String caseName, List<String> methods, int repeats, Random random) {
        List<String> sequence = shuffled(methods, random);
        List<String> repeatable = repeats < methods.size() ? sequence.subList(0, methods.size() - 1) : sequence;
        for (String method : shuffled(repeatable, random).subList(0, repeats)) {
            int earliest = Math.min(sequence.indexOf(method) + 2, sequence.size());
            sequence.add(earliest + random.nextInt(sequence.size() - earliest + 1), method);
        }
        Deque<Showing> showings = new ArrayDeque<>();
        Set<String> seen = new HashSet<>();
        sequence.forEach(method -> showings.add(new Showing(reader, caseName, method, seen.add(method) ? 1 : 2)));
        return showings;
    }

    private static List<String> shuffled(List<String> names, Random random) {
        List<String> copy = new ArrayList<>(names);
        Collections.shuffle(copy, random);
        return copy;
    }
}
