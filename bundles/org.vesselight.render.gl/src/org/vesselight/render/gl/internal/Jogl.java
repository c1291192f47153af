package org.vesselight.render.gl.internal;

import com.jogamp.common.jvm.JNILibLoaderBase;
import com.jogamp.common.os.Platform;
import com.jogamp.common.util.cache.TempJarCache;
import com.jogamp.opengl.GLAutoDrawable;
import com.jogamp.opengl.GLCapabilities;
import com.jogamp.opengl.GLDrawableFactory;
import com.jogamp.opengl.GLProfile;
import com.jogamp.opengl.GLRendererQuirks;
import java.io.PrintStream;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Starts JOGL, on the desktop's display or, under {@code EGL_PLATFORM=surfaceless}, on none. */
final class Jogl {
    private static boolean prepared;

    private Jogl() {}

    /** A drawable that only carries an OpenGL 3.3 core context; pictures go to a framebuffer of our own. */
    static synchronized GLAutoDrawable offscreen() {
        if (!prepared) {
            prepared = true;
            prepare();
        }
        GLCapabilities capabilities = new GLCapabilities(GLProfile.get(GLProfile.GL3));
        capabilities.setOnscreen(false);
        capabilities.setFBO(true);
        capabilities.setDoubleBuffered(false);
        GLDrawableFactory desktop = GLDrawableFactory.getDesktopFactory();
        GLDrawableFactory factory = desktop != null ? desktop : GLDrawableFactory.getEGLFactory();
        GLAutoDrawable drawable = factory.createOffscreenAutoDrawable(null, capabilities, null, 16, 16);
        drawable.display();
        return drawable;
    }

    /** JOGL reads these settings once, when its first class is initialised. */
    private static void prepare() {
        if (System.getProperty("osgi.install.area") != null) {
            System.setProperty("jogamp.gluegen.UseTempJarCache", "false");
        }
        if ("surfaceless".equals(System.getenv("EGL_PLATFORM"))) {
            System.setProperty("nativewindow.ws.name", ".egl");
            System.setProperty("jogl.quirks.force", "NoSurfacelessCtx");
            System.setProperty("jogl.quirks.ignore", "GLES3ViaEGLES2Config");
            Platform.initSingleton();
            DesktopBinding.load();
            readQuirksQuietly();
        }
    }

    /** JOGL announces each quirk on standard error, where a user would take it for a warning. */
    private static void readQuirksQuietly() {
        PrintStream err = System.err;
        System.setErr(new QuirkFilter(err));
        try {
            GLRendererQuirks.getOverride(0);
        } finally {
            System.setErr(err);
        }
    }

    @NonNullByDefault({})
    private static final class QuirkFilter extends PrintStream {
        QuirkFilter(PrintStream err) {
            super(err, true);
        }

        @Override
        public void println(String line) {
            if (!String.valueOf(line).startsWith("Info: Quirk")) {
                super.println(line);
            }
        }
    }

    /** With EGL alone, JOGL offers desktop OpenGL but never loads its JNI library. */
    private static final class DesktopBinding extends JNILibLoaderBase {
        static void load() {
            if (TempJarCache.isInitialized(true)) {
                // Outside OSGi the library has to be unpacked from its jar first.
                addNativeJarLibsJoglCfg(new Class<?>[] {GLProfile.class});
            }
            loadLibrary("jogl_desktop", false, JNILibLoaderBase.class.getClassLoader());
        }
    }
}
