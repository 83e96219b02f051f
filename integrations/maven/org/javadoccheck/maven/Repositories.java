package org.javadoccheck.maven;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.project.MavenProject;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.repository.RemoteRepository;
import org.eclipse.aether.resolution.ArtifactRequest;
import org.eclipse.aether.resolution.ArtifactResolutionException;
import org.javadoccheck.launcher.CheckerException;

/** Takes single jars from the build's repositories, with its mirrors and its offline mode. */
final class Repositories {
  private final RepositorySystem system;
  private final MavenSession session;
  private final List<RemoteRepository> remotes = new ArrayList<>();

  Repositories(RepositorySystem system, MavenSession session, MavenProject project) {
    this.system = system;
    this.session = session;
    remotes.addAll(project.getRemotePluginRepositories());
    remotes.addAll(project.getRemoteProjectRepositories());
  }

  /** The coordinates are {@code group:name:version}, and may end in {@code :classifier}. */
  File require(String coordinates, String messageIfMissing) throws CheckerException {
    try {
      return resolve(coordinates);
    } catch (ArtifactResolutionException e) {
      throw new CheckerException(messageIfMissing, e);
    }
  }

  Optional<File> find(String coordinates) {
    try {
      return Optional.of(resolve(coordinates));
    } catch (ArtifactResolutionException e) {
      return Optional.empty();
    }
  }

  /** Is empty if the library has published none. */
  Optional<File> sourceJarOf(Artifact library) {
    return find(
        String.join(
            ":", library.getGroupId(), library.getArtifactId(), library.getVersion(), "sources"));
  }

  private File resolve(String coordinates) throws ArtifactResolutionException {
    String[] parts = (coordinates + ":").split(":", -1);
    Artifact artifact = new DefaultArtifact(parts[0], parts[1], parts[3], "jar", parts[2]);
    ArtifactRequest request = new ArtifactRequest(artifact, remotes, null);
    return system.resolveArtifact(session.getRepositorySession(), request).getArtifact().getFile();
  }
}
