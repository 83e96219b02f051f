package org.javadoccheck.maven;

import javax.inject.Inject;
import javax.inject.Named;
import org.apache.maven.project.ProjectDependenciesResolver;
import org.apache.maven.toolchain.ToolchainManager;
import org.eclipse.aether.RepositorySystem;

/** The parts of Maven that the plugin asks. */
@Named
final class MavenServices {
  @Inject RepositorySystem repositorySystem;
  @Inject ProjectDependenciesResolver dependencies;
  @Inject ToolchainManager toolchains;
}
