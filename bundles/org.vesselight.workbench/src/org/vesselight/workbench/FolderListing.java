package org.vesselight.workbench;

import org.vesselight.volume.Catalog;

/** What has been found in a folder. While {@code scanning}, the catalogue is still growing. */
public record FolderListing(Catalog catalog, boolean scanning) {}
