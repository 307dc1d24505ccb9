/** Shared by every copy of the site on one origin; their URLs keep them apart. */
export const PACK_CACHE = "enctex-playground pack";
