import { type OrderOptions, STUD_CODES, type StudOrder, studOrder } from "../../design/studs/order.js";
import type { CheckMethod } from "../../design/types.js";
import type { ScheduledColumn } from "../../model/schedule/column-list.js";

/** The studs of the floor, to the first of the methods that proposes studs; null if none is. */
export function scheduleOrder(
  sound: ScheduledColumn[],
  unsound: ScheduledColumn[],
  methods: readonly CheckMethod[],
  { extraSteel }: OrderOptions,
): StudOrder | null {
  const code = methods.find((method) => STUD_CODES.includes(method));
  if (!code) return null;
  const columns = sound.map(({ name, cases }) => ({ name, cases: cases.map(({ model }) => model) }));
  const order = studOrder(columns, code, { extraSteel });
  return {
    ...order,
    omitted: [...order.omitted, ...unsound.map(({ name }) => ({ name, reason: "It has a bad row." }))],
  };
}
