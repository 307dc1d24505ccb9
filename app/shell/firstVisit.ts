import { DEFAULT_SETTINGS, type Project, type ProjectFile, type Selection } from "../store/project.ts";

const SOURCE = String.raw`% Edit anything: TeX runs again on each keystroke.
% Click any character, here or in an output, for its journey.

% Two bytes of UTF-8 become one letter inside TeX...
\mubyte ^^e8 ^^c4^^8d\endmubyte % č
\mubyte ^^f8 ^^c5^^99\endmubyte % ř
\mubyte ^^be ^^c5^^be\endmubyte % ž
\mubyte ^^e1 ^^c3^^a1\endmubyte % á
% ...and three become a control sequence.
\mubyte \dash ^^e2^^80^^93\endmubyte % –
\def\dash{--}
\mubytein=1

% With output conversion on, they come back as they were.
\mubyteout=3
\immediate\write16{řeč – žába}

% With it off, TeX prints its own codes.
\mubyteout=0
\immediate\write16{řeč – žába}

\newwrite\toc
\immediate\openout\toc=job.toc
\mubyteout=3
\immediate\write\toc{řeč – žába}
\bye
`;

/** Whether this is the first visit's file, as nobody has changed it. */
export function isDemo({ bytes }: Pick<ProjectFile, "bytes">): boolean {
  return bytes.length < 2 * SOURCE.length && new TextDecoder().decode(bytes) === SOURCE;
}

/** The example that a new visitor sees, with the journey of the č that ends as ^^e8. */
export function firstVisit(): { project: Project; selection: Selection } {
  const utf8 = new TextEncoder();
  const garbled = SOURCE.indexOf("č", SOURCE.indexOf("\\mubyteout=0"));
  return {
    project: {
      files: [{ name: "job.tex", bytes: utf8.encode(SOURCE), encoding: "utf-8" }],
      main: "job.tex",
      settings: DEFAULT_SETTINGS,
    },
    selection: { kind: "source", file: "job.tex", offset: utf8.encode(SOURCE.slice(0, garbled)).length },
  };
}
