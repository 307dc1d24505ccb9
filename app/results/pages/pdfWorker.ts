// pdf.js listens as soon as it is loaded. Bundled here, it gets a name that any static host serves as a script.
import "pdfjs-dist/legacy/build/pdf.worker.min.mjs";
