package org.javadoccheck.maven;

import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugins.annotations.Mojo;
import org.javadoccheck.launcher.Action;

/** Accepts the module's current findings, so that only new ones fail the check. */
@Mojo(name = "baseline", threadSafe = true)
public final class BaselineMojo extends CheckerMojo {
  @Override
  public void execute() throws MojoExecutionException {
    run(Action.UPDATE_BASELINE);
  }
}
