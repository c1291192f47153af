package org.vesselight.volume;

/** Contrast phase minus pre-contrast phase, which leaves what the contrast agent reached. */
public final class Subtraction {
    /** @param coveredShare how much of the contrast volume the pre-contrast one covers, from 0 to 1 */
    public record Result(Volume difference, double coveredShare) {}

    private Subtraction() {}

    /**
     * The difference on the contrast volume's grid. Negative differences, which are noise or motion, become 0, as do
     * voxels that the pre-contrast volume does not cover. A pre-contrast volume on another grid is interpolated.
     *
     * @throws BadInputException if the volumes do not overlap
     */
    public static Result of(Volume contrast, Volume preContrast, Progress progress) {
        Grid grid = contrast.grid();
        boolean aligned = grid.matches(preContrast.grid(), Grid.SAME_PLACE_MM);
        float[] difference = new float[grid.voxelCount()];
        long covered = 0;
        for (int k = 0; k < grid.nz(); k++) {
            progress.advance((double) k / grid.nz(), "Subtracting");
            for (int j = 0; j < grid.ny(); j++) {
                for (int i = 0; i < grid.nx(); i++) {
                    int at = grid.index(i, j, k);
                    double before = aligned ? preContrast.value(at) : preContrast.valueAt(grid.toPatient(i, j, k));
                    if (!Double.isNaN(before)) {
                        covered++;
                        difference[at] = (float) Math.max(0, contrast.value(at) - before);
                    }
                }
            }
        }
        if (covered == 0) {
            throw new BadInputException("The two volumes cover different parts of the body and cannot be subtracted");
        }
        return new Result(
                Volume.ofValues(grid, difference).withModality(contrast.modality()),
                (double) covered / difference.length);
    }
}
