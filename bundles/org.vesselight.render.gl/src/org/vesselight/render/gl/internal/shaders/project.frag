// Maximum intensity and closest-vessel projection; the twin of the CPU's Projector.

uniform sampler3D highest;
uniform sampler2D levelColours;
uniform float floorLevel;
uniform float vesselLevel;
uniform bool skips;

// Neighbouring pixels run in lockstep, so they take runs of one length rather than each its own way through a block.
const int RUN = 12;

float best;

// The first sample from this one on in a block that could raise the maximum.
int leap(int at) {
    bool passes = skips;
    while (passes && at <= last) {
        vec3 voxel = voxelOf(float(at));
        ivec3 block = blockOf(voxel);
        int blocksAway = distanceOf(block);
        passes = blocksAway > 0 || texelFetch(highest, block, 0).r * TOP_LEVEL <= best;
        at += passes ? samplesWithin(voxel, block, max(blocksAway - 1, 0)) : 0;
    }
    return at;
}

vec3 colourOfBest() {
    int level = int(best + 0.5);
    return best < 0.0 ? vec3(0.0) : texelFetch(levelColours, ivec2(level & 255, level >> 8), 0).rgb;
}

#if defined(LABELS) || defined(CLOSEST)

// Front to back, for where the order matters.
void main() {
    aim();
    best = -1.0;
    int bestSample = 0;
    bool ended = false;
    int next = first;
    while (next <= last && !ended) {
        next = best < vesselLevel ? leap(next) : next;
        for (int end = min(next + RUN, last + 1); next < end && !ended; next++) {
            vec3 voxel = voxelOf(float(next));
            float level = floor(read(levels, voxel) + 0.5);
#ifdef LABELS
            bool labelled = dip(voxel).a >= 0.5;
            bool hidden = hidesUnlabelled && !labelled;
#else
            bool labelled = false;
            bool hidden = false;
#endif
            if (level > best && !hidden && (labelled || level > floorLevel)) {
                best = level;
                bestSample = next;
            }
            ended = best >= vesselLevel && (hidden || level - floorLevel < VESSEL_END * (best - floorLevel));
        }
    }
    vec3 colour = colourOfBest();
#ifdef LABELS
    if (best >= 0.0 && dip(voxelOf(float(bestSample))).a >= 0.5) {
        vec4 label = paintPlane(0);
        float dimmest = DIMMEST_LABEL * (1.0 - paintPlane(2).y / label.a);
        float grey = max(colour.r, max(colour.g, colour.b));
        colour = label.rgb / label.a * mix(dimmest, 1.0, min(1.0, LABEL_GAIN * grey));
    }
#endif
    pixel = vec4(colour, 0.0);
}

#else

void maximise(int from, int to) {
    vec3 place = (voxelOf(float(from)) + 0.5) * perVoxel;
    vec3 advance = stride * perVoxel;
    float found = -1.0;
    for (int at = from; at <= to; at++) {
        found = max(found, textureLod(levels, place, 0.0).r);
        place += advance;
    }
    best = max(best, found * TOP_LEVEL);
}

void main() {
    aim();
    best = floorLevel;
    int next = first;
    while (next <= last) {
        next = leap(next);
        maximise(next, min(next + RUN - 1, last));
        next += RUN;
    }
    pixel = vec4(colourOfBest(), 0.0);
}

#endif
