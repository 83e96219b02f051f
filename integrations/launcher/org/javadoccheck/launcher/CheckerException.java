package org.javadoccheck.launcher;

/** The checker could not be started, or did not finish. The message is meant for the user. */
public final class CheckerException extends Exception {
  private static final long serialVersionUID = 1L;

  /** Makes one with no cause. */
  public CheckerException(String message) {
    super(message);
  }

  /** Makes one with a cause. */
  public CheckerException(String message, Throwable cause) {
    super(message, cause);
  }
}
