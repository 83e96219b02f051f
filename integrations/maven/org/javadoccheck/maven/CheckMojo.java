package org.javadoccheck.maven;

import java.util.Optional;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.javadoccheck.launcher.Action;

/** Checks the module's doc comments, and fails the build on errors. */
@Mojo(name = "check", defaultPhase = LifecyclePhase.VERIFY, threadSafe = true)
public final class CheckMojo extends CheckerMojo {
  @Override
  public void execute() throws MojoExecutionException, MojoFailureException {
    Optional<String> failure =
        run(Action.CHECK)
            .flatMap(
                it ->
                    it.failure(
                        "mvn compile javadoc-check:fix", "mvn compile javadoc-check:baseline"));
    if (failure.isPresent()) {
      throw new MojoFailureException(failure.get());
    }
  }
}
