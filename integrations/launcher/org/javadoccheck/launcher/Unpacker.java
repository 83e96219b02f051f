package org.javadoccheck.launcher;

import java.io.EOFException;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/**
 * Unpacks a jar into a folder that all builds share. Each file is written under a temporary name
 * and then renamed, so two builds can unpack at once, and a file that is lost or cut short is
 * replaced on the next run.
 */
final class Unpacker {
  private Unpacker() {}

  /**
   * Returns the folder. Its name depends on the jar's content, since a local build may reuse a
   * version number.
   */
  static synchronized Path unpack(File jar, Path cache) throws CheckerException {
    try (ZipFile zip = new ZipFile(jar)) {
      List<? extends ZipEntry> entries =
          zip.stream().filter(it -> !it.isDirectory()).collect(Collectors.toList());
      Path folder =
          cache
              .resolve(jar.getName().replaceAll("\\.jar$", "") + "-" + fingerprint(entries))
              .normalize();
      for (ZipEntry entry : entries) {
        Path file = folder.resolve(entry.getName()).normalize();
        if (!file.startsWith(folder)) {
          throw new ZipException("the entry " + entry.getName() + " leads out of its folder");
        }
        if (!isWhole(file, entry)) {
          extract(zip, entry, file);
        }
      }
      return folder;
    } catch (ZipException | EOFException e) {
      throw new CheckerException(
          jar + " is damaged (" + e.getMessage() + "). Delete it, and run the build again.", e);
    } catch (IOException e) {
      throw new CheckerException("Cannot unpack " + jar + " into " + cache + ": " + e, e);
    }
  }

  private static String fingerprint(List<? extends ZipEntry> entries) {
    CRC32 sum = new CRC32();
    entries.forEach(
        it -> sum.update((it.getName() + " " + it.getCrc()).getBytes(StandardCharsets.UTF_8)));
    return Long.toHexString(sum.getValue());
  }

  private static boolean isWhole(Path file, ZipEntry entry) throws IOException {
    boolean canRun = !isProgram(entry) || Files.isExecutable(file);
    return Files.isRegularFile(file) && Files.size(file) == entry.getSize() && canRun;
  }

  private static boolean isProgram(ZipEntry entry) {
    return entry.getName().startsWith("bin/");
  }

  private static void extract(ZipFile zip, ZipEntry entry, Path file) throws IOException {
    Path temporary = Files.createDirectories(file.getParent()).resolve(UUID.randomUUID() + ".tmp");
    try (CheckedInputStream content =
        new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
      Files.copy(content, temporary);
      if (content.getChecksum().getValue() != entry.getCrc()) {
        throw new ZipException("the checksum of " + entry.getName() + " is wrong");
      }
      if (isProgram(entry) && !temporary.toFile().setExecutable(true, false)) {
        throw new IOException("cannot make " + file + " executable");
      }
      Files.move(temporary, file, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      // Windows refuses to replace a program that another build has just unpacked and started.
      if (!isWhole(file, entry)) {
        throw e;
      }
    } finally {
      Files.deleteIfExists(temporary);
    }
  }
}
