import { ENGINE_NAMES } from "../run/job.ts";

export const versionLine = (): string => `enctex-playground ${PACKAGE_VERSION}\n`;

export const HELP = `Runs a TeX job and shows where each output byte came from.

Usage:
  enctex-playground [serve] [--port N]     serve the playground on localhost
      [--no-setup] [--repository URL]        without TeX Live it also runs setup, unless --no-setup
  enctex-playground setup [SET]...         fetch macros and fonts into the cache, where there is no TeX Live
      [--list] [--yes] [--update]            list the sets; agree to their size; fetch all anew
      [--repository URL] [--force]           use that TeX Live repository; fetch even beside TeX Live
  enctex-playground ENGINE [FLAGS] FILE    run a job as that TeX Live command would
  enctex-playground check FILE             print a document's findings; the exit status is 1 on an error
      [--fix] [--json] [--engine ENGINE]     --fix applies the proven fixes and keeps FILE.bak
  enctex-playground convert [FLAGS]        convert standard input from one encoding to another
  enctex-playground pack FOLDER            build the page's TeX Live pack, for a static site
      [--for FILE]... [--engine ENGINE]      and add what those documents need
  enctex-playground format ENGINE > FILE   write that engine's TeX Live format, for the library
  enctex-playground --help | --version

Engines: ${ENGINE_NAMES.join(", ").replace(/(.{60,}?) /g, "$1\n  ")}

ENGINE --help and convert --help list their flags.
`;

export const ENGINE_HELP = `Usage: enctex-playground ENGINE [FLAGS] [&FORMAT] FILE [COMMANDS]
       enctex-playground ENGINE [FLAGS] \\COMMANDS

Flags come first, with one dash or two, and can be abbreviated.

As in TeX Live:
  -ini                       start without a format, unless &FORMAT or a %& line names one
  -enc, -etex                with -ini: add the primitives of encTeX, of e-TeX
  -fmt=NAME                  load NAME.fmt, dumped by this program, or "starter"
  -progname=NAME             search for files as that command does
  -jobname=NAME              name the log and the DVI file
  -interaction=MODE          batchmode, nonstopmode, scrollmode or errorstopmode (default)
  -halt-on-error             stop at the first error
  -[no-]file-line-error      begin errors with FILE:LINE:
  -translate-file=TCX        set xord, xchr and xprn from a TCX file
  -8bit                      print every byte as it is, never as ^^xx
  -kanji=NAME                Japanese file encoding: utf8 (default), euc, sjis or jis
  -kanji-internal=NAME       Japanese internal encoding: euc, sjis or uptex
  -[no-]guess-input-enc      guess the encoding of each Japanese file (default: as installed)
  -output-directory=FOLDER   write files there, and look there first for a name as it is written
  -recorder                  list the files read and written in JOBNAME.fls
  -cnf-line=NAME=VALUE       set a variable of texmf.cnf, such as max_print_line or TEXINPUTS
  -output-comment=TEXT       the DVI file's comment
  -[no-]parse-first-line     obey a first line such as %&csplain
  -output-format=FORMAT      pdfTeX's output: dvi or pdf
  -draftmode                 write no PDF
  -[no-]mktex=tfm            let mktextfm make missing font metrics (default)
  -no-shell-escape           tell the job that shell escape is off; no job ever runs a command

Diagnosis:
  -explain                   report the findings on standard error
  -journey=NAME:OFFSET       report one byte's journey on standard error; NAME is "terminal",
  -journey=NAME:LINE:COLUMN    a file that the job writes, or one that it reads
  -findings=FILE             write the findings as JSON
  -origins=FILE              write the origin of every output byte as JSON

Limits:
  -max-steps=N  -max-memory=N  -max-nesting=N  -max-file-size=BYTES  -max-output-size=BYTES
`;
