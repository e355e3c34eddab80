package org.rastrum.internal.ground.schedule;

/** Numbered tasks that may run in any order and at the same time. */
@FunctionalInterface
public interface Job {
    void run(int task, Worker worker);
}
