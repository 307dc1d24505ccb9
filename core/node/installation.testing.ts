import { chmodSync } from "node:fs";
import { scratch } from "./scratch.testing.ts";

const KPSEWHICH = `#!/bin/sh
root=\${0%/bin/*}
case "$*" in
  *-show-path=tex) echo ".:$root/tree/tex//:$root/outside" ;;
  *-show-path=tfm) echo ".:$root/tree/tfm//" ;;
  *-show-path=fmt) echo "\${TEXFORMATS-.}" ;;
  *-expand-braces=*) echo "!!$root/tree" ;;
  *-expand-var=*) echo "1,t,\${MKTEXTFM-\\$MKTEXTFM}" ;;
  -version) echo "kpathsea version \${KPSE_VERSION-6.3.4}" ;;
  -progname=ptex\\ -var-value=guess*) echo 1 ;;
  *fmtutil.cnf) echo "$root/tree/fmtutil.cnf" ;;
esac
`;

const MKTEXTFM = `#!/bin/sh
root=\${0%/bin/*}
echo "$1" >> "$root/asked"
echo litter > missfont.log
printf metrics > "$1.tfm"
echo "$1.tfm"
`;

/** A stand-in for TeX Live, whose only tree is `tree`. Its mktextfm notes each font in `asked`. */
export function fakeInstallation(files: Record<string, string>) {
  const root = scratch({ "bin/kpsewhich": KPSEWHICH, "bin/mktextfm": MKTEXTFM, asked: "", ...files });
  for (const program of ["kpsewhich", "mktextfm"]) chmodSync(`${root}/bin/${program}`, 0o755);
  return { root, env: { PATH: `${root}/bin`, ENCTEX_PLAYGROUND_CACHE: `${root}/cache` } };
}
