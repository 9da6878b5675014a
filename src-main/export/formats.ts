/** What can be exported. This is apart from the writers, so that asking loads none of them. */

export const REPORT_FORMATS = ['pdf', 'html'] as const;
export type ReportFormat = (typeof REPORT_FORMATS)[number];

export const DOCUMENTS = ['report', 'loading-list'] as const;

/** Which document a PDF or a web page holds. */
export interface DocumentChoice {
  /** The report, unless it says otherwise. */
  readonly document?: (typeof DOCUMENTS)[number];
  /** For a loading list. The first, unless it says otherwise. */
  readonly scenario?: string;
}

export function isReportFormat(format: string): format is ReportFormat {
  return REPORT_FORMATS.some((name) => name === format);
}
