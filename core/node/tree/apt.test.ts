// The real apt-get, with a configuration of its own that knows only an archive on localhost.
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { describe, expect, it, onTestFinished } from "vitest";
import { cipher, Key, readType1 } from "../../pdf/fonts/type1.ts";
import { scratch } from "../scratch.testing.ts";
import { findApt } from "./apt.ts";
import { bareMachine } from "./machine.testing.ts";
import { serveFiles, tarOf, xzOf } from "./repository.testing.ts";
import { DEFAULT_SET } from "./sets.ts";

const BASE = {
  "./usr/share/texlive/texmf-dist/tex/plain/a.tex": "from Debian",
  "./usr/share/texlive/texmf-dist/tex/generic/config/language.dat": { type: "SymbolicLink", linkpath: "/var/lib/x" },
  "./usr/share/texmf/fonts/map/dvips/lm/lm.map": "lmr10 LM <lmr10.pfb",
  "./var/lib/tex-common/fontmap-cfg/texmf/lm.cfg": "# Map absent.map\nMap lm.map\n",
  "./var/lib/tex-common/hyphen-cnf/texlive/a.cnf": "name=czech file=a.tex file_exceptions=\n",
} as const;

const FONT =
  "%!FontType1\n/Encoding StandardEncoding def\ne\n/lenIV 0 def\n/CharStrings 1 dict dup begin\n/a 8 -| 1 2 -| 3|-\nend\n";
const CM_SUPER = {
  "./usr/share/cm-super/cm-super.t1c": ["a", "b"].map((name) => `%!t1c ${FONT.length} ${name}.pfb\n${FONT}`).join(""),
  "./usr/share/texmf/fonts/type1/public/cm-super/b.pfb": "",
};

function debOf(member: string, data: Buffer): Buffer {
  const members = Object.entries({
    "debian-binary": Buffer.from("2.0\n"),
    "control.tar": Buffer.from("odd"),
    [member]: data,
  });
  const header = (name: string, size: number) => `${name.padEnd(48)}${String(size).padEnd(10)}\`\n`;
  const parts = members.flatMap(([name, { length }], index) => [
    header(name, length),
    members[index][1],
    "\n".repeat(length % 2),
  ]);
  return Buffer.concat(["!<arch>\n", ...parts].map((part) => Buffer.from(part)));
}

/** One block that is stored as it is. */
const zstandardOf = (data: Buffer): Buffer =>
  Buffer.concat([
    Buffer.of(0x28, 0xb5, 0x2f, 0xfd, 0, 0x50),
    Buffer.from(Uint32Array.of(data.length * 8 + 1).buffer, 0, 3),
    data,
  ]);

function archiveFiles(version: string): Map<string, Buffer> {
  const special: Record<string, Buffer> = {
    "texlive-base": debOf("data.tar.xz", xzOf(tarOf(BASE))),
    "cm-super": debOf("data.tar", tarOf(CM_SUPER)),
    lmodern: debOf("data.tar.zst", zstandardOf(tarOf({ "./usr/share/texmf/tex/ubuntu.tex": version }))),
  };
  const files = new Map<string, Buffer>();
  const paragraphs = DEFAULT_SET.debian.map((name) => {
    const deb = special[name] ?? debOf("data.tar.gz", gzipSync(tarOf({ [`./usr/share/texmf/tex/${name}.tex`]: name })));
    const [file, checksum] = [`${name}_${version}_all.deb`, createHash("sha256").update(deb).digest("hex")];
    files.set(file, deb);
    return `Package: ${name}\nVersion: ${version}\nArchitecture: all\nFilename: ${file}\nSize: ${deb.length}\nSHA256: ${checksum}\n`;
  });
  return files.set("Packages", Buffer.from(paragraphs.join("\n")));
}

async function machineWithApt() {
  const archive = await serveFiles(archiveFiles("2022.1"));
  onTestFinished(archive.stop);
  const system = scratch({
    "etc/apt/sources.list": `deb [trusted=yes] ${archive.url} ./\n`,
    "etc/apt/apt.conf.d/hook": 'APT::Update::Pre-Invoke { "test -n \\"$AS_ROOT\\""; };\n',
    "var/lib/apt/lists/partial/.keep": "",
    "var/cache/apt/archives/partial/.keep": "",
    status: "",
  });
  const settings = [`Dir "${system}"`, `Dir::State::status "${system}/status"`, 'Acquire::http::Proxy "DIRECT"'];
  writeFileSync(`${system}/apt.conf`, settings.map((setting) => `${setting};\n`).join(""));
  const lists = () => readdirSync(`${system}/var/lib/apt/lists`).filter((name) => name.includes("Packages"));
  const machine = bareMachine({}, { APT_CONFIG: `${system}/apt.conf` });
  /** As if the system had read the archive's list of that version. */
  const haveLists = (version: string) => {
    const env = { ...process.env, ...machine.env };
    const targets = execFileSync("apt-get", ["update", "--print-uris"], { env, encoding: "utf8" });
    const name = / (\S+_Packages) /.exec(targets)![1];
    writeFileSync(`${system}/var/lib/apt/lists/${name}`, archiveFiles(version).get("Packages")!);
  };
  return { archive, lists, haveLists, ...machine };
}

describe.skipIf(!existsSync("/etc/debian_version") || !findApt({}))(
  "setup through apt-get",
  { timeout: 60_000 },
  () => {
    it("uses the system's lists, and unpacks each kind of compression", async () => {
      const { run, read, haveLists, archive, root, layers } = await machineWithApt();
      haveLists("2022.1");
      expect(await run("setup")).toMatchObject({ status: 0, stderr: expect.stringContaining("MB from apt-get") });
      expect(archive.asked.filter((url) => !url.endsWith(".deb"))).toEqual([]);
      expect(["a.tex", "ubuntu.tex", "tex-gyre.tex"].map((name) => read(name))).toEqual([
        "from Debian",
        "2022.1",
        "tex-gyre",
      ]);
      expect(read("pdftex.map", "map")).toBe("lmr10 LM <lmr10.pfb\n");
      expect(read("language.dat")).toBe("english hyphen.tex\nczech a.tex\n");
      expect(readFileSync(`${root}/.cache/tree/${layers()[0]}/texmf-var/release.txt`, "utf8")).toBe("2022 Debian\n");
      const font = readType1({ path: "b.pfb", bytes: Buffer.from(read("b.pfb", "type1")!, "latin1") });
      const { text, start, length } = font.glyphs.get("a")!;
      const outline = cipher(Buffer.from(text.slice(start, start + length), "latin1"), Key.Outline, "decrypt");
      expect(Buffer.from(outline).toString()).toBe("1 2 -| 3");
    });

    it.each([undefined, "2022.0"])(
      "fetches lists of its own where the system's are of the version %s",
      async (version) => {
        const { run, read, haveLists, lists } = await machineWithApt();
        if (version) haveLists(version);
        expect((await run("setup")).status).toBe(0);
        expect([read("ubuntu.tex"), lists().length]).toEqual(["2022.1", version ? 1 : 0]);
      },
    );

    it("installs nothing while a package is damaged, and can be retried", async () => {
      const { run, archive, hasTree } = await machineWithApt();
      archive.faults.set("lmodern_2022.1_all.deb", (response, file) => response.end(Buffer.alloc(file.length)));
      expect((await run("setup")).stderr).toMatch(/apt-get could not download.*lmodern.*--repository/);
      expect(hasTree()).toBe(false);
      archive.faults.clear();
      expect((await run("setup")).status).toBe(0);
    });
  },
);
