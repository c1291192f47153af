// A pixel's ray, in voxel indices, as RayGeometry describes it. Rows run from the top of the picture.

uniform sampler3D levels;
uniform usampler3D distances;
uniform sampler2D depthBounds;

uniform vec2 patchCorner;
uniform vec2 frameMiddle;
uniform vec3 perVoxel;
uniform vec3 target;
uniform vec3 right;
uniform vec3 up;
uniform vec3 forward;
uniform float mmPerPixel;
uniform float convergence;
uniform vec3 cropLow;
uniform vec3 cropHigh;
uniform vec3 planeNormal;
uniform float planeOffset;
uniform vec2 depthRangeMm;
uniform float stepMm;

out vec4 pixel;

const float TOP_LEVEL = 65535.0;

vec2 slant;
float stretch;
vec3 start;
vec3 stride;
vec3 stepsPerVoxel;
int first;
int last;

// Leaves first past last if the ray meets nothing.
void aim() {
    vec2 place = patchCorner + gl_FragCoord.xy;
    vec2 offsetMm = (place - frameMiddle) * vec2(mmPerPixel, -mmPerPixel);
    slant = offsetMm * convergence;
    stretch = sqrt(1.0 + dot(slant, slant));
    vec3 through = target + offsetMm.x * right + offsetMm.y * up;
    vec3 perMm = (forward + slant.x * right + slant.y * up) / stretch;
    vec3 mmPerVoxel = 1.0 / mix(perMm, vec3(1e-20), lessThan(abs(perMm), vec3(1e-20)));

    vec3 toLow = (cropLow - through) * mmPerVoxel;
    vec3 toHigh = (cropHigh - through) * mmPerVoxel;
    vec3 rising = step(0.0, mmPerVoxel);
    vec3 enters = mix(toHigh, toLow, bvec3(rising));
    vec3 exits = mix(toLow, toHigh, bvec3(rising));
    float enterMm = max(max(enters.x, enters.y), max(enters.z, depthRangeMm.x * stretch));
    float exitMm = min(min(exits.x, exits.y), min(exits.z, depthRangeMm.y * stretch));

    float room = planeOffset - dot(planeNormal, through);
    float rate = dot(planeNormal, perMm);
    if (rate > 0.0) {
        exitMm = min(exitMm, room / rate);
    } else if (rate < 0.0) {
        enterMm = max(enterMm, room / rate);
    }

    start = through + enterMm * perMm;
    stride = perMm * stepMm;
    stepsPerVoxel = abs(mmPerVoxel) / stepMm;

    vec2 bounds = texelFetch(depthBounds, ivec2(place) / TILE_PIXELS, 0).xy;
    vec2 samples = (bounds * stretch - enterMm) / stepMm;
    bool meets = enterMm <= exitMm && bounds.x <= bounds.y && (rate != 0.0 || room >= 0.0);
    first = int(clamp(samples.x, 0.0, 1e6));
    // One more, for the step that leaves the last block.
    last = meets ? int(clamp(min((exitMm - enterMm) / stepMm, samples.y + 2.0), -1.0, 1e6)) : -1;
}

vec3 voxelOf(float sampleNumber) {
    return start + sampleNumber * stride;
}

float read(sampler3D field, vec3 voxel) {
    return textureLod(field, (voxel + 0.5) * perVoxel, 0.0).r * TOP_LEVEL;
}

ivec3 blockOf(vec3 voxel) {
    return ivec3(clamp(voxel, vec3(0.0), max(cropHigh, 0.0))) / BLOCK_CELLS;
}

int distanceOf(ivec3 block) {
    return int(texelFetch(distances, block, 0).r);
}

// How many samples, from this one on, are sure to lie within so many blocks round this one. At least 1.
int samplesWithin(vec3 voxel, ivec3 block, int blocksAround) {
    vec3 inside = voxel - vec3(block * BLOCK_CELLS);
    vec3 gap = mix(inside, float(BLOCK_CELLS) - inside, greaterThanEqual(stride, vec3(0.0)));
    vec3 steps = max(gap + float(blocksAround * BLOCK_CELLS), 1e-9) * stepsPerVoxel;
    return int(min(min(steps.x, steps.y), min(steps.z, 1e6)) * 0.9999) + 1;
}
