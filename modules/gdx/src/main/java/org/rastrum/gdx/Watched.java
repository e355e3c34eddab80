package org.rastrum.gdx;

import com.badlogic.gdx.ApplicationListener;

/** A listener that notes whether a back end got as far as creating it. */
final class Watched implements ApplicationListener {
    volatile boolean created;

    private final ApplicationListener listener;

    Watched(ApplicationListener listener) {
        this.listener = listener;
    }

    @Override
    public void create() {
        created = true;
        listener.create();
    }

    @Override
    public void resize(int width, int height) {
        listener.resize(width, height);
    }

    @Override
    public void render() {
        listener.render();
    }

    @Override
    public void pause() {
        if (created) {
            listener.pause();
        }
    }

    @Override
    public void resume() {
        listener.resume();
    }

    @Override
    public void dispose() {
        if (created) {
            listener.dispose();
        }
    }
}
