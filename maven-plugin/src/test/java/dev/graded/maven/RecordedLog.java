package dev.graded.maven;

import org.apache.maven.plugin.logging.SystemStreamLog;

final class RecordedLog extends SystemStreamLog {
  private final StringBuilder text = new StringBuilder();

  @Override
  public void debug(CharSequence line) {}

  @Override
  public void info(CharSequence line) {
    text.append("info ").append(line).append('\n');
  }

  @Override
  public void warn(CharSequence line) {
    text.append("warn ").append(line).append('\n');
  }

  @Override
  public void error(CharSequence line) {
    text.append("error ").append(line).append('\n');
  }

  String text() {
    return text.toString();
  }
}
