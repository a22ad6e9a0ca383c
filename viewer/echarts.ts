// Apache ECharts as one file, which loads five times faster than its modules. The build puts a copy in dist/.
import type * as ECharts from "echarts";
// @ts-expect-error: this build has no types of its own.
import build from "echarts/dist/echarts.common.min";

export const echarts: Pick<typeof ECharts, "init" | "format" | "color"> = build;
