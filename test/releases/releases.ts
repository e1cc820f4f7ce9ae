/** The commit of each release. A clone may have no tags, so they are recorded here. */
export const RELEASES: Record<string, string> = {
  '0.1.0': '54d2af3224c802e6de5263eb4e68c16140e70a95',
};
