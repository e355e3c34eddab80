package org.rastrum.gdx;

import com.badlogic.gdx.Application;
import com.badlogic.gdx.ApplicationLogger;
import com.badlogic.gdx.Audio;
import com.badlogic.gdx.Files;
import com.badlogic.gdx.Net;
import com.badlogic.gdx.Preferences;
import com.badlogic.gdx.backends.headless.HeadlessApplicationConfiguration;
import com.badlogic.gdx.backends.headless.HeadlessApplicationLogger;
import com.badlogic.gdx.backends.headless.HeadlessFiles;
import com.badlogic.gdx.backends.headless.HeadlessNativesLoader;
import com.badlogic.gdx.backends.headless.HeadlessNet;
import com.badlogic.gdx.backends.headless.HeadlessPreferences;
import com.badlogic.gdx.backends.headless.mock.audio.MockAudio;
import java.io.File;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The parts of an application that have nothing to do with frames. They are the headless back end's. */
abstract class Services implements Application {
    private final Files files = new HeadlessFiles();
    private final Net net = new HeadlessNet(new HeadlessApplicationConfiguration());
    private final Audio audio = new MockAudio();
    private final Map<String, Preferences> preferences = new ConcurrentHashMap<>();
    private final String preferencesDirectory;
    private ApplicationLogger logger = new HeadlessApplicationLogger();
    private int logLevel = LOG_INFO;

    Services(RastrumConfiguration configuration) {
        HeadlessNativesLoader.load();
        preferencesDirectory = configuration.preferencesDirectory;
    }

    @Override
    public Audio getAudio() {
        return audio;
    }

    @Override
    public Files getFiles() {
        return files;
    }

    @Override
    public Net getNet() {
        return net;
    }

    @Override
    public Preferences getPreferences(String name) {
        File file = new File(preferencesDirectory, name);
        return preferences.computeIfAbsent(
                name,
                unused -> new HeadlessPreferences(
                        file.isAbsolute() ? files.absolute(file.getPath()) : files.external(file.getPath())));
    }

    @Override
    public ApplicationType getType() {
        return ApplicationType.Desktop;
    }

    @Override
    public int getVersion() {
        return 0;
    }

    @Override
    public long getJavaHeap() {
        return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    }

    @Override
    public long getNativeHeap() {
        return getJavaHeap();
    }

    @Override
    public void setLogLevel(int level) {
        logLevel = level;
    }

    @Override
    public int getLogLevel() {
        return logLevel;
    }

    @Override
    public void setApplicationLogger(ApplicationLogger next) {
        logger = next;
    }

    @Override
    public ApplicationLogger getApplicationLogger() {
        return logger;
    }

    @Override
    public void log(String tag, String message) {
        at(LOG_INFO, () -> logger.log(tag, message));
    }

    @Override
    public void log(String tag, String message, Throwable cause) {
        at(LOG_INFO, () -> logger.log(tag, message, cause));
    }

    @Override
    public void error(String tag, String message) {
        at(LOG_ERROR, () -> logger.error(tag, message));
    }

    @Override
    public void error(String tag, String message, Throwable cause) {
        at(LOG_ERROR, () -> logger.error(tag, message, cause));
    }

    @Override
    public void debug(String tag, String message) {
        at(LOG_DEBUG, () -> logger.debug(tag, message));
    }

    @Override
    public void debug(String tag, String message, Throwable cause) {
        at(LOG_DEBUG, () -> logger.debug(tag, message, cause));
    }

    private void at(int level, Runnable write) {
        if (logLevel >= level) {
            write.run();
        }
    }
}
