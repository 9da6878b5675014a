/** The way in to reports. They are heavy, so only the export worker loads this. */
import { setPlatformAPI } from 'echarts/core';
import { declarationFor } from '../export.ts';
import type { DocumentChoice, ReportFormat } from '../formats.ts';
import type { ExportedPlan } from '../plan-workbook.ts';
import { paragraph } from './content.ts';
import { reportHtml } from './html.ts';
import { loadingList } from './loading-list.ts';
import { reportPdf } from './pdf/pdf.ts';
import { describeUnprintable, unprintableNames } from './pdf/unprintable.ts';
import { planReport } from './plan-report.ts';
import { Fonts } from './type/fonts.ts';
import { systemFontFolders } from './type/system-fonts.ts';
import { Typesetter } from './type/typesetter.ts';

export interface ReportRequest extends DocumentChoice {
  readonly format: ReportFormat;
  readonly fontsDir: string;
  readonly systemFontDirs?: readonly string[];
}

export interface WrittenFile {
  readonly bytes: Buffer;
  /** What the user should know about it. */
  readonly warning?: string;
}

export async function writeReport(
  exported: ExportedPlan,
  request: ReportRequest,
): Promise<WrittenFile> {
  const { format, document, scenario, fontsDir, systemFontDirs = systemFontFolders() } = request;
  const typesetter = new Typesetter(new Fonts({ own: fontsDir, system: systemFontDirs }));
  measureChartsWith(typesetter);
  const plan = { ...exported, model: declarationFor(exported) };
  const report = document === 'loading-list' ? loadingList(plan, scenario) : planReport(plan);
  if (format === 'html') return { bytes: Buffer.from(reportHtml(report)) };

  const names = unprintableNames(report, typesetter);
  if (names.length === 0) return { bytes: await reportPdf(report, typesetter) };
  const warning = describeUnprintable(names);
  const blocks = report.blocks.toSpliced(1, 0, paragraph(warning, 'warning'));
  return { bytes: await reportPdf({ ...report, blocks }, typesetter), warning };
}

/** Without a page to measure on, ECharts would guess the width of labels, and they would collide. */
function measureChartsWith(typesetter: Typesetter): void {
  setPlatformAPI({
    measureText(text, font = '') {
      const size = Number(/([\d.]+)px/.exec(font)?.[1] ?? 12);
      // It asks for this character to learn the height of a line. That need not open a font.
      if (text === '国') return { width: size };
      return { width: typesetter.width(text, { size, bold: /bold|\b[5-9]\d\d /.test(font) }) };
    },
  });
}
