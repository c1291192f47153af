package org.vesselight.render;

/**
 * A finished picture.
 *
 * @param pixels {@code 0xRRGGBB}, top row first
 * @param renderer the id of the renderer that drew it
 */
public record Frame(int width, int height, int[] pixels, String renderer) {
    public int pixel(int x, int y) {
        return pixels[y * width + x];
    }
}
