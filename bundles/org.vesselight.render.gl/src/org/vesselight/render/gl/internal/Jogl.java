package org.vesselight.render.gl.internal;

import com.jogamp.common.jvm.JNILibLoaderBase;
import com.jogamp.common.os.Platform;
import com.jogamp.common.util.cache.TempJarCache;
import com.jogamp.opengl.GLAutoDrawable;
import com.jogamp.opengl.GLCapabilities;
import com.jogamp.opengl.GLDrawableFactory;
import com.jogamp.opengl.GLProfile;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Starts JOGL, on the desktop's display or, under {@code EGL_PLATFORM=surfaceless}, on none. */
final class Jogl {
    private static boolean prepared;

    private Jogl() {}

    /** A drawable that only carries an OpenGL 3.3 core context; pictures go to a framebuffer of our own. */
    static synchronized GLAutoDrawable offscreen() {
        // JOGL prints its quirks, and the stack traces of failures that it also throws, from this thread and from
        // others named after it.
        PrintStream err = System.err;
        System.setErr(
                new PrintStream(new OtherThreadsOnly(err, Thread.currentThread().getName()), true));
        try {
            return create();
        } finally {
            System.setErr(err);
        }
    }

    private static GLAutoDrawable create() {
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
        }
    }

    @NonNullByDefault({})
    private static final class OtherThreadsOnly extends FilterOutputStream {
        private final String silenced;

        OtherThreadsOnly(OutputStream out, String silenced) {
            super(out);
            this.silenced = silenced;
        }

        @Override
        public void write(int value) throws IOException {
            if (!Thread.currentThread().getName().startsWith(silenced)) {
                out.write(value);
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
