// The numbers of pdfTeX's parameters, each named as its primitive without `pdf`.
// A bundler cannot count on from another file's enum, so each member says its distance.
import { Dim, Int, Toks } from "../../tex/data/state/slots.ts";

export const enum PdfInt {
  Output = Int.FirstOfDialect,
  CompressLevel = Output + 1,
  ObjCompressLevel = Output + 2,
  DecimalDigits = Output + 3,
  MoveChars = Output + 4,
  ImageResolution = Output + 5,
  PkResolution = Output + 6,
  UniqueResName = Output + 7,
  OptionAlwaysUsePdfPageBox = Output + 8,
  OptionPdfInclusionErrorLevel = Output + 9,
  MajorVersion = Output + 10,
  MinorVersion = Output + 11,
  ForcePageBox = Output + 12,
  PageBox = Output + 13,
  InclusionErrorLevel = Output + 14,
  Gamma = Output + 15,
  ImageGamma = Output + 16,
  ImageHiColor = Output + 17,
  ImageApplyGamma = Output + 18,
  AdjustSpacing = Output + 19,
  ProtrudeChars = Output + 20,
  TracingFonts = Output + 21,
  AdjustInterwordGlue = Output + 22,
  PrependKern = Output + 23,
  AppendKern = Output + 24,
  GenToUnicode = Output + 25,
  DraftMode = Output + 26,
  InclusionCopyFonts = Output + 27,
  SuppressWarningDupDest = Output + 28,
  SuppressWarningDupMap = Output + 29,
  SuppressWarningPageGroup = Output + 30,
  InfoOmitDate = Output + 31,
  SuppressPtexInfo = Output + 32,
  OmitCharSet = Output + 33,
  SyncTeX = Output + 34,
}

export const enum PdfDim {
  HOrigin = Dim.FirstOfDialect,
  VOrigin = HOrigin + 1,
  PageWidth = HOrigin + 2,
  PageHeight = HOrigin + 3,
  LinkMargin = HOrigin + 4,
  DestMargin = HOrigin + 5,
  ThreadMargin = HOrigin + 6,
  FirstLineHeight = HOrigin + 7,
  LastLineDepth = HOrigin + 8,
  EachLineHeight = HOrigin + 9,
  EachLineDepth = HOrigin + 10,
  PxDimen = HOrigin + 11,
}

export const enum PdfToks {
  PagesAttr = Toks.FirstOfDialect,
  PageAttr = PagesAttr + 1,
  PageResources = PagesAttr + 2,
  PkMode = PagesAttr + 3,
}
