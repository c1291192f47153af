package org.vesselight.volume;

/** A volume in memory, with where it came from and what its header said. */
public record LoadedVolume(VolumeRef ref, VolumeInfo info, Volume volume) {}
