// The names and initial values of pdfTeX's parameters.
import { parameters } from "../../tex/commands/parameters.ts";
import { parameter } from "../../tex/commands/variables.ts";
import type { CommandSpec } from "../../tex/data/command.ts";
import type { Engine } from "../../tex/data/engine.ts";
import { internName } from "../../tex/data/state/intern.ts";
import { IGNORE_DEPTH } from "../../tex/data/state/list-state.ts";
import { stringToUnits } from "../../tex/data/state/names.ts";
import { Dim } from "../../tex/data/state/slots.ts";
import { PdfDim, PdfInt, PdfToks } from "./slots.ts";

export const PDF_PARAMETERS: CommandSpec[] = [
  ...parameters(
    "integer",
    PdfInt.Output,
    `pdfoutput pdfcompresslevel pdfobjcompresslevel pdfdecimaldigits pdfmovechars pdfimageresolution pdfpkresolution
    pdfuniqueresname pdfoptionalwaysusepdfpagebox pdfoptionpdfinclusionerrorlevel pdfmajorversion pdfminorversion
    pdfforcepagebox pdfpagebox pdfinclusionerrorlevel pdfgamma pdfimagegamma pdfimagehicolor pdfimageapplygamma
    pdfadjustspacing pdfprotrudechars pdftracingfonts pdfadjustinterwordglue pdfprependkern pdfappendkern
    pdfgentounicode pdfdraftmode pdfinclusioncopyfonts pdfsuppresswarningdupdest pdfsuppresswarningdupmap
    pdfsuppresswarningpagegroup pdfinfoomitdate pdfsuppressptexinfo pdfomitcharset`,
  ),
  ...parameters(
    "dimension",
    PdfDim.HOrigin,
    `pdfhorigin pdfvorigin pdfpagewidth pdfpageheight pdflinkmargin pdfdestmargin pdfthreadmargin pdffirstlineheight
    pdflastlinedepth pdfeachlineheight pdfeachlinedepth  pdfpxdimen`,
  ),
  parameter("pdfignoreddimen", "dimension", Dim.IgnoredDepth),
  ...parameters("tokens", PdfToks.PagesAttr, "pdfpagesattr pdfpageattr pdfpageresources pdfpkmode"),
];

export const ONE_INCH = 4736287;
export const ONE_BIG_POINT = 65782;

export function initializeParameters(tex: Engine): void {
  const { words } = tex.eq;
  tex.eq.setMeaning(internName(tex, stringToUnits("pdfoptionpdfminorversion")), tex.dialect.meaning("pdfminorversion"));
  words[PdfInt.CompressLevel] = 9;
  words[PdfInt.DecimalDigits] = 3;
  words[PdfInt.ImageResolution] = 72;
  words[PdfInt.MajorVersion] = 1;
  words[PdfInt.MinorVersion] = 4;
  words[PdfInt.Gamma] = 1000;
  words[PdfInt.ImageGamma] = 2200;
  words[PdfInt.ImageHiColor] = 1;
  words[PdfDim.HOrigin] = words[PdfDim.VOrigin] = ONE_INCH;
  words.fill(IGNORE_DEPTH, PdfDim.FirstLineHeight, PdfDim.EachLineDepth + 1);
  words[PdfDim.PxDimen] = ONE_BIG_POINT;
}
