// Named cases for character-tables.ts, with the real engine's results.
import { type Case } from "../../tex/cases.testing.ts";

const r = String.raw;

export const CASES: Case[] = [
  {
    name: "a character takes the next free entry of the kinsoku table, and is found past one that was given back",
    until: 2023,
    job: r`
      \prebreakpenalty"A1A2=1 \tracingassigns=1 \postbreakpenalty"A1E2=2 \prebreakpenalty"A1A2=0 \tracingassigns=0
      \tracingrestores=1 {\prebreakpenalty"A1E2=3 }\out{\the\postbreakpenalty"A1E2,\the\prebreakpenalty"A1E2}`,
    options: { engine: "eptex", enc: false },
    writes: "2,0",
    shows: r`
      {into \tracingassigns=1}
      {changing kinsoku table 35, type=no, code=0}
      {into kinsoku table 35, type=post, code=41442}
      {changing kinsoku table 35, penalty=0}
      {into kinsoku table 35, penalty=2}
      {changing kinsoku table 34, type=pre, code=41378}
      {into kinsoku table 34, type=unused, code=0}
      {changing \tracingassigns=1}
      {restoring kinsoku table 35, penalty=2}
      {restoring kinsoku table 35, type=post, code=41442}`,
  },
  {
    name: r`\inhibitxspcode gives an entry back only outside groups, and upTeX has its own hash`,
    job: r`
      \inhibitxspcode"3142=1 \tracingassigns=1 {\inhibitxspcode"3142=3 }\inhibitxspcode"3142=9
      \out{\the\inhibitxspcode"3142}`,
    options: { engine: "euptex", enc: false },
    writes: "3",
    shows: r`
      {into \tracingassigns=1}
      {changing inhibitxspcode table 66, type=before, code=12610}
      {into inhibitxspcode table 66, type=none, code=12610}
      {changing inhibitxspcode table 66, type=before, code=12610}
      {into inhibitxspcode table 66, type=unused, code=12610}`,
  },
];
