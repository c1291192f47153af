// Front-to-back compositing of pre-integrated segments; the twin of the CPU's Compositor and Segment. Segment k runs
// from sample k - 1 to sample k.

uniform usampler2D binOfLevel;
uniform sampler2D segmentColours;
uniform sampler2D segmentDetails;
uniform mat3 gradientFrame;

// Neighbouring pixels run in lockstep, so they take runs of one length rather than each its own way through a block.
const int RUN = 16;

vec4 colour;
float lag;

int binAt(int sampleNumber) {
    int level = int(read(levels, voxelOf(float(sampleNumber))) + 0.5);
    return int(texelFetch(binOfLevel, ivec2(level & 255, level >> 8), 0).r);
}

vec3 gradientOf(sampler3D field, vec3 voxel) {
    const vec2 one = vec2(1.0, 0.0);
    return gradientFrame * vec3(
            read(field, voxel + one.xyy) - read(field, voxel - one.xyy),
            read(field, voxel + one.yxy) - read(field, voxel - one.yxy),
            read(field, voxel + one.yyx) - read(field, voxel - one.yyx));
}

vec3 sourceOf(int sampleNumber) {
    return voxelOf(max(0.0, float(sampleNumber) - lag));
}

// Opacity correction: what an opacity per unit distance comes to over so many units.
float overStep(float unitOpacity, float units) {
    return unitOpacity >= 1.0 ? 1.0 : 1.0 - pow(1.0 - unitOpacity, units);
}

#ifdef GRADIENT_OPACITY
uniform sampler2D gradientFactors;
uniform float factorsPerLevel;
uniform float stepUnits;

void weighByGradient(int sampleNumber, float unitOpacity) {
    float place = length(gradientOf(levels, sourceOf(sampleNumber))) * factorsPerLevel;
    float factor = texelFetch(gradientFactors, ivec2(min(place + 0.5, float(GRADIENT_FACTORS - 1)), 0), 0).r;
    if (factor < 1.0) {
        colour *= overStep(unitOpacity * factor, stepUnits) / colour.a;
    }
}
#endif

#ifdef LABELS
vec3 labelEdge;

float ramp(float value, float from, float to) {
    return clamp((value - from) / (to - from), 0.0, 1.0);
}

void paint(int sampleNumber) {
    vec4 mask = dip(voxelOf(float(sampleNumber)));
    float outside = hidesUnlabelled ? 0.0 : 1.0;
    labelEdge = vec3(0.0);
    if (mask.a <= TINT_FROM) {
        colour *= outside;
        return;
    }
    labelEdge = gradientFrame * ((mask.xyz * 255.0 - 128.0) / 127.0);
    vec4 label = paintPlane(0);
    vec2 style = paintPlane(2).xy / label.a;
    float inside = ramp(mask.a, EDGE_FROM, EDGE_TO);
    colour *= inside * style.y + (1.0 - inside) * outside;
    float own = inside * overStep(style.x, stepMm);
    float tint = hidesUnlabelled ? 1.0 : ramp(mask.a, TINT_FROM, TINT_TO);
    float painted = tint * colour.a + own;
    if (painted > 0.0) {
        lag *= colour.a / (colour.a + own);
        colour = vec4(colour.rgb * (1.0 - tint) + painted * label.rgb / label.a, min(1.0, colour.a + own));
    }
}
#endif

#ifdef SHADED
uniform sampler3D smoothLevels;
uniform mat3 cameraAxes;
uniform vec4 lighting;
uniform float flatGradient;
uniform float labelEdgeLevels;

// Blinn-Phong from a light at the eye. The lighting is ambient, diffuse, specular and its power.
void light(int sampleNumber) {
    vec3 gradient = gradientOf(smoothLevels, sourceOf(sampleNumber));
#ifdef LABELS
    gradient += (dot(gradient, labelEdge) < 0.0 ? -labelEdgeLevels : labelEdgeLevels) * labelEdge;
#endif
    float along = dot(gradient, cameraAxes * vec3(slant, 1.0)) / stretch;
    float flatSquared = flatGradient * flatGradient;
    float facing = (along * along + FLAT_FACING * flatSquared) / (dot(gradient, gradient) + flatSquared);
    float shine = colour.a * lighting.z * pow(clamp(facing, 1e-9, 1.0), lighting.w / 2.0);
    colour.rgb = colour.rgb * (lighting.x + lighting.y * sqrt(facing)) + shine;
}
#endif

// Takes the segment that ends at a sample, from the table alone, and moves the front bin on.
ivec2 classify(int sampleNumber, inout int front) {
    ivec2 entry = ivec2(binAt(sampleNumber), front);
    front = entry.x;
    colour = texelFetch(segmentColours, entry, 0);
    return entry;
}

void refine(int sampleNumber, ivec2 entry) {
    vec2 details = texelFetch(segmentDetails, entry, 0).xy;
    lag = details.x;
#ifdef GRADIENT_OPACITY
    if (colour.a > 0.0) {
        weighByGradient(sampleNumber, details.y);
    }
#endif
#ifdef LABELS
    paint(sampleNumber);
#endif
#ifdef SHADED
    if (colour.a > 0.0) {
        light(sampleNumber);
    }
#endif
}

// The first segment from this one on that has an end in a block that shows something.
int leap(int segment) {
    int at = max(segment - 1, 0);
    int blocksAway = 1;
    while (blocksAway > 0 && at <= last) {
        vec3 voxel = voxelOf(float(at));
        ivec3 block = blockOf(voxel);
        blocksAway = distanceOf(block);
        at += blocksAway > 0 ? samplesWithin(voxel, block, blocksAway - 1) : 0;
    }
    return max(segment, at);
}

void main() {
    aim();
    vec3 sum = vec3(0.0);
    float clear = 1.0;
    int next = first;
    while (next <= last && clear > OPAQUE) {
        next = leap(next);
        int end = min(next + RUN, last + 1);
        int front = binAt(max(next - 1, 0));
        while (next < end && clear > OPAQUE) {
            ivec2 entry = classify(next++, front);
#if defined(SHADED) || defined(GRADIENT_OPACITY) || defined(LABELS)
#ifndef LABELS
            // Pixels in lockstep each find a segment that shows before any of them pays for its gradient.
            while (colour.a == 0.0 && next < end) {
                entry = classify(next++, front);
            }
#endif
            refine(next - 1, entry);
#endif
            sum += clear * colour.rgb;
            clear *= 1.0 - colour.a;
        }
    }
    pixel = vec4(sum, 0.0);
}
