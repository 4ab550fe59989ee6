// What a profile has learnt: its token models, filled, and its habits.
import type { SearchConfig } from '../../engine/recovery/search/config';
import { LONGEST_HABIT } from '../../engine/recovery/search/scoring/habits';
import { TokenModel } from '../../engine/recovery/search/scoring/token-model';
import {
  OWN_VIEW,
  PROFILE_VIEWS,
  type View,
  VIEW_NAMES,
} from '../../engine/recovery/search/scoring/views';
import { constants, type Initializer, NO_SYMBOL, record, records, table } from './c-source';
import type { Pools } from './pools';

class FilledModel extends TokenModel {
  lists(): Int32Array[] {
    return [this.nodes.subarray(0, this.used), this.slots];
  }
}

export function profileData(pools: Pools, { phrases = {}, roles }: SearchConfig): string {
  const viewOf = ({ weight, target, clues, mostSurprise, nats }: View): Initializer => [
    weight,
    target,
    pools.list(clues),
    mostSurprise,
    nats,
  ];
  const models = VIEW_NAMES.filter((name) => phrases[name]?.length).map((name) => {
    const model = new FilledModel(PROFILE_VIEWS[name], roles.length);
    for (const phrase of phrases[name] ?? []) model.countPhrase(phrase);
    return [viewOf(model.view), ...model.lists().map((list) => pools.list(list))];
  });
  return (
    constants({ LEARNT_MODEL_COUNT: models.length }) +
    record('View', 'OWN_VIEW', viewOf(OWN_VIEW)) +
    records('LearntModel', 'LEARNT_MODELS', models)
  );
}

export function habitData({ prices: { values, keys }, phrases }: SearchConfig): string {
  const padded = (field: string, length: number): number[] =>
    Array.from({ length }, (_, index) => Number(field.split(',')[index] || NO_SYMBOL));
  const habits = (phrases ? keys : []).flatMap((key, index) => {
    const [kind, removed, added, after, before] = key.split(' ');
    if (kind !== 'habit') return [];
    const edit = [removed, added].flatMap((field) => padded(field, LONGEST_HABIT));
    return [
      [
        ...edit,
        ...padded(after, 1),
        ...padded(before, 1),
        values[values.length - keys.length + index],
      ],
    ];
  });
  habits.sort((a, b) => a.map((value, index) => value - b[index]).find(Boolean) ?? 0);

  return (
    constants({ HABIT_COUNT: habits.length }) +
    table('HABITS', habits, 'int32_t', 2 * LONGEST_HABIT + 3)
  );
}
