// Labels, as Paint describes them. Each painted block has a slot in an atlas, where its three planes lie one behind
// the other.

#ifdef LABELS
uniform isampler3D paintSlots;
uniform sampler3D paintAtlas;
uniform vec3 perAtlasTexel;
uniform bool hidesUnlabelled;

const int BRICK_ROW = BLOCK_CELLS + 1;

vec3 dipped;

vec4 paintPlane(int plane) {
    return textureLod(paintAtlas, (dipped + vec3(0.0, 0.0, float(plane * BRICK_ROW))) * perAtlasTexel, 0.0);
}

// Goes to a position, and returns the smoothed mask's differences and the coverage there.
vec4 dip(vec3 voxel) {
    ivec3 block = blockOf(voxel);
    int slot = texelFetch(paintSlots, block, 0).r;
    int used = max(slot, 0);
    ivec3 corner = ivec3(used % ATLAS_SLOTS, used / ATLAS_SLOTS % ATLAS_SLOTS, used / (ATLAS_SLOTS * ATLAS_SLOTS) * 3);
    dipped = vec3(corner * BRICK_ROW) + clamp(voxel - vec3(block * BLOCK_CELLS), 0.0, float(BLOCK_CELLS)) + 0.5;
    return slot < 0 ? vec4(0.0) : paintPlane(1);
}
#endif
