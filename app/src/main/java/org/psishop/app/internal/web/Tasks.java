package org.psishop.app.internal.web;

import io.javalin.http.HttpResponseException;
import java.util.ArrayList;
import java.util.List;

/** Runs searches in the background, a few at a time. */
final class Tasks {
  private static final int MOST_RUNNING = 2;

  private final List<Task> running = new ArrayList<>();

  synchronized void start(Task task, Runnable work) {
    running.removeIf(own -> !own.isRunning());
    if (running.size() >= MOST_RUNNING)
      throw new HttpResponseException(
          429, MOST_RUNNING + " jobs are running, which is the limit. Wait for one, or cancel it.");
    running.add(task);
    task.start(work);
  }

  synchronized void close() {
    running.forEach(Task::cancel);
    try {
      for (Task task : running) task.join();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
