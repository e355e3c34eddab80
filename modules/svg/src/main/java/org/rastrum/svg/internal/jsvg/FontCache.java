package org.rastrum.svg.internal.jsvg;

import java.lang.reflect.Field;
import java.lang.reflect.InaccessibleObjectException;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;

/**
 * One drawing's fonts. JSVG keeps all fonts, with their glyphs, in one static {@code HashMap} that has no lock and is
 * never emptied. That map is replaced by one that hands each lookup to the drawing that the thread is drawing. Where
 * the module system forbids that, drawings with text take turns.
 */
public final class FontCache {
    private static final String JSVG_CACHE = "com.github.weisj.jsvg.attributes.font.FontResolver$FontCache";

    /** JSVG makes fonts anew for each size of picture and each time in an animation. */
    private static final int MAX_FONTS = 256;

    private static final ThreadLocal<FontCache> CURRENT = new ThreadLocal<>();

    private final Map<Object, Object> fonts = new HashMap<>();

    /** Runs JSVG with these fonts. One thread at a time may call it. */
    public void serve(Runnable drawing) {
        if (!Dispatcher.INSTALLED) {
            synchronized (FontCache.class) {
                drawing.run();
            }
            return;
        }
        CURRENT.set(this);
        try {
            drawing.run();
        } finally {
            CURRENT.remove();
            if (fonts.size() > MAX_FONTS) {
                fonts.clear();
            }
        }
    }

    /** To a program's own use of JSVG it is the plain map that it replaces. */
    private static final class Dispatcher extends HashMap<Object, Object> {
        static final boolean INSTALLED = install();

        private static final long serialVersionUID = 1L;

        private static boolean install() {
            try {
                Class<?> holder = Class.forName(JSVG_CACHE);
                Field map = holder.getDeclaredField("cache");
                map.setAccessible(true);
                map.set(holder.getEnumConstants()[0], new Dispatcher());
                return true;
            } catch (ReflectiveOperationException | InaccessibleObjectException | SecurityException e) {
                return false;
            }
        }

        @Override
        public Object computeIfAbsent(Object key, Function<? super Object, ?> maker) {
            FontCache current = CURRENT.get();
            return current == null ? super.computeIfAbsent(key, maker) : current.fonts.computeIfAbsent(key, maker);
        }
    }
}
