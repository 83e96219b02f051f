package org.javadoccheck.maven;

import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.javadoccheck.launcher.Action;

/**
 * Applies the safe fixes. What is left does not fail the build, so that later modules are fixed
 * too.
 */
@Mojo(name = "fix", threadSafe = true)
public final class FixMojo extends CheckerMojo {
  /** Whether to apply the unsafe fixes too. */
  @Parameter(property = "javadoc-check.unsafe", defaultValue = "false")
  private boolean unsafe;

  @Override
  public void execute() throws MojoExecutionException {
    run(unsafe ? Action.FIX_UNSAFE : Action.FIX);
  }
}
