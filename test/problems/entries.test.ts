import { describe, expect, test } from 'vitest';
import { parseGraph } from '../../src/index.js';
import { TableFile } from '../../src/problems/entries/read.js';
import { pose } from '../../src/problems/pose.js';

const exams = parseGraph('from,to\nArt History,Law\nLaw,Music\nMusic,Zoo\n');
const numbered = parseGraph('p edge 4 2\ne 1 2\ne 3 4\n');
const table = (content) => new TableFile('t.csv', content);

/** Each thing's colours as "Law:Mon+Tue", in the order of the things. */
function understood(subject, option, content, more = {}) {
  const { things, terms, notes } = pose(subject, { [option]: table(content), ...more });
  const lists = terms.lists.flatMap((list, thing) =>
    list
      ? `${things.label(thing)}:${list
          .map((place) => terms.palette[place])
          .sort()
          .join('+')}`
      : [],
  );
  return { lists: lists.join(' '), notes: notes.join('\n') };
}

describe('a sheet of availability', () => {
  test.each([
    'Module,Mon,Tue,Wed\nLaw,x,,\nMusic,x,x,\nZoo,,,X\n',
    'Wed,Tue,Mon,Module\n,,x,Law\n,x,x,Music\nx,,,Zoo\n',
    'Who can sit when\n\n;Mon;Tue;Wed\nLaw;1;0;0\nMusic;1;1;0\nZoo;0;0;1\n',
    ',exam,students,Mon,Tue,Wed\n0,Law,12,True,False,False\n1,Music,30,True,True,False\n2,Zoo,9,False,False,True\n',
    '"Mon" "Tue" "Wed"\n"Law" TRUE FALSE FALSE\n"Music" TRUE TRUE FALSE\n"Zoo" FALSE FALSE TRUE\n',
    'Day\tLaw\tMusic\tZoo\nMon\tyes\tyes\tno\nTue\tno\tyes\tno\nWed\tno\tno\tyes\n',
  ])('gives its headings as colours, and says so: %j', (content) => {
    expect(understood(exams, 'allowed', content)).toEqual({
      lists: 'Law:Mon Music:Mon+Tue Zoo:Wed',
      notes: 'allowed: took a mark to allow a colour, so "Law" may be "Mon"',
    });
  });

  test.each([
    [',1,2,3\n1,1,0,0\n2,1,1,0\n', '1:1 2:1+2'],
    ['vertex,5,6\n1,1,0\n2,0,1\n', '1:5 2:6'],
    ['vertex,slot 1,slot 2\n1,1,1\n2,0,1\n', '1:slot 1+slot 2 2:slot 2'],
    ['vertex,colour1,colour2\n1,1,0\n2,0,1\n', '1:0+1 2:0+1'],
    ['1,0,1\n2,1,0\n3,1\n', '1:0+1 2:0+1 3:1'],
  ])('is told from lists of the colours 0 and 1: %j', (content, lists) => {
    expect(understood(numbered, 'allowed', content).lists).toBe(lists);
  });

  test('may fix colours too', () => {
    expect(understood(exams, 'preset', 'exam,Mon,Tue\nLaw,,x\nMusic,,\n').lists).toBe('Law:Tue');
  });
});

describe('lists', () => {
  test.each([
    'exam,slots\nLaw,1-3\nZoo,2\n',
    'exam,slots\nLaw,"1, 2..3"\nZoo,2\n',
    'Law: 1 2 3\nZoo: 2\n',
    'Law = {1, 2, 3}\nZoo = {2}\n',
    'exam,slots\nLaw,"(1, 2, 3)"\nZoo,"(2,)"\n',
    'exam,slots\nLaw,"c(1, 2, 3)"\nZoo,2\n',
    'exam,slots\nLaw,[1 2 3]\nZoo,"[np.int64(2)]"\n',
    'exam,students,slots\nLaw,40,1;2;3\nZoo,7,2\n',
    'exam,slot,room\nLaw,1,A\nLaw,2,A\nLaw,3,B\nZoo,2,B\n',
    "{'Law': [1, 2, 3], 'Zoo': {2}}",
    '[{"exam": "Law", "slots": [1, 2, 3]}, {"exam": "Zoo", "slots": [2]}]',
  ])('of numbers are read from %j', (content) => {
    expect(understood(exams, 'allowed', content).lists).toBe('Law:1+2+3 Zoo:2');
  });

  test.each([
    ['exam,days\nLaw,Mon Tue\nZoo,Tue Wed\n', 'Law:Mon+Tue Zoo:Tue+Wed', 'for several colours'],
    ['exam,days\nLaw,Mon Tue\nZoo,Tue;Mon\n', 'Law:Mon+Tue Zoo:Mon+Tue', 'for several colours'],
    ['exam,days\nLaw,Mon AM\nZoo,Tue AM\n', 'Law:Mon AM Zoo:Tue AM', 'for one colour'],
    ['exam,days\nLaw,Red-Blue\nZoo,Tue\n', 'Law:Red-Blue Zoo:Tue', 'for one colour'],
    ['exam,times\nLaw,9-11;11-13\nZoo,9-11\n', 'Law:11-13+9-11 Zoo:9-11', 'the name of one colour'],
    ['exam,day,time\nLaw,Mon,9:00\nLaw,Tue,9:00\n', 'Law:Mon 9:00+Tue 9:00', '"day" and "time" together'],
    ['exam,first,second\nLaw,Mon,Tue\n', 'Law:Mon+Tue', 'from "first" and "second"'],
  ])('that could be read two ways say which: %j', (content, lists, words) => {
    expect(understood(exams, 'allowed', content)).toEqual({ lists, notes: expect.stringContaining(words) });
  });

  test.each([
    ['exam,unavailable\nLaw,1\n', 't.csv: the column "unavailable" seems to say what is not allowed'],
    ['exam,day,time\nLaw,Mon,\n', '"Law" needs just one value in each of "day" and "time"'],
    ['exam,slots\nLaw,1-99999999999\n', 'more than 10000 colours'],
    ['exam,Mon,Tue\nLaw,x,\nZoo,,\n', 'line 3: vertex "Zoo" has an empty list'],
    ['exam,Mon,Tue\nLaw,x,\nZo,,x\n', 'line 3: there is no vertex "Zo"'],
    ['Lw,2,3\nZoo,0,1\n', 'line 1: there is no vertex "Lw"'],
  ])('are refused in %j', (content, words) => {
    expect(() => understood(exams, 'allowed', content)).toThrow(words);
  });
});

describe('presets', () => {
  test.each([
    'exam,students,day\nLaw,12,1\nMusic,9,2\n',
    'exam,room,slot\nLaw,7,1\nMusic,7,2\n',
    'exam,colour,locked,online\nLaw,1,1,0\nMusic,2,1,1\n',
    '"Module" "Slot"\n"1" "Law" 1\n"2" "Music" 2\n"3" "Zoo" NA\n',
    '"day"\n"Law" 1\n"Music" 2\n',
    ',day\nLaw,1\nMusic,2\n',
    ',0\nLaw,1\nMusic,2\n',
    'Law=1\nMusic=2\n',
    "{'Law': 1, 'Music': 2, 'Zoo': None}",
    '[{"vertex": "Law", "colour": 1}, {"vertex": "Music", "colour": 2}]',
    '{"solver": "auto", "labels": ["Law", "Music", "Zoo"], "colouring": [1, 2, -1]}',
  ])('are read from %j', (content) => {
    expect(understood(exams, 'preset', content).lists).toBe('Law:1 Music:2');
  });

  test("skip R's row names where the vertices are numbers too", () => {
    expect(understood(numbered, 'preset', '"v" "col"\n"1" 3 7\n"2" 4 8\n').lists).toBe('3:7 4:8');
  });

  test('take a day and a time for one colour', () => {
    expect(understood(exams, 'preset', 'exam,day,time\nLaw,Mon,9:00\nMusic,Mon,14:00\n').lists).toBe(
      'Law:Mon 9:00 Music:Mon 14:00',
    );
  });

  test.each(['West-Ham v Leeds', 'Leeds vs. West-Ham', 'Leeds - West-Ham', `"('West-Ham', 'Leeds')"`])(
    'name a match as %s',
    (match) => {
      const league = parseGraph(
        'Date,Home Team,Away Team\n2 May,West-Ham,Leeds\n9 May,Leeds,Hull\n16 May,Hull,West-Ham\n',
      );
      expect(understood(league, 'preset', `match,round\n${match},4\n`, { of: 'edges' }).lists).toMatch(
        /^(West-Ham-Leeds|Leeds-West-Ham):4$/,
      );
    },
  );
});

test.each([
  ['exam,room,students\nLaw,1,1200\nZoo,2,900\n', 1200],
  ['exam,students\nLaw,"1,200"\nZoo,900\n', 1200],
  ['exam;students\nLaw;1.200\nZoo;900\n', 1200],
  ['exam;weight\nLaw;1,200\nZoo;900\n', 1.2],
  ['exam,weight\nLaw,1.200\nZoo,900\n', 1.2],
  ['exam,weight\nLaw,"1,200"\nZoo,"0,5"\n', 1.2],
])('the weight in %j is %d', (content, weight) => {
  expect(pose(exams, { equitable: true, weights: table(content) }).terms.weights[1]).toBe(weight);
});

describe('a timetable by its colours', () => {
  test.each([
    'Mon: Law, Zoo\nTue: Music\nWed:\n',
    'Mon  Law, Zoo\nTue  Music\n',
    'Mon,Law,Zoo\nTue,Music,\n',
    'Mon Law Zoo\nTue Music\n',
    'Mon,Law\nTue,Music\nMon,Zoo\n',
    'Day;Exams\nMon;Law, Zoo\nTue;Music\n',
    'day,exam 1,exam 2\nMon,Law,Zoo\nTue,Music,\n',
    `day,exam\nMon,"['Law', 'Zoo']"\nTue,['Music']\n`,
    'Fixed exams\nMon,Tue,Wed\nLaw,Music,\nZoo,,\n',
    '{"Mon": ["Law", "Zoo"], "Tue": ["Music"]}',
  ])('is read from %j', (content) => {
    expect(understood(exams, 'preset', content).lists).toBe('Law:Mon Music:Tue Zoo:Mon');
  });

  test.each([
    [exams, 'colour 0  Art History, Music\ncolour 1  Law\n', 'Art History:0 Law:1 Music:0'],
    [exams, 'Mon 9:00: Law, Zoo\nMon 14:00: Music\n', 'Law:Mon 9:00 Music:Mon 14:00 Zoo:Mon 9:00'],
    [exams, '1: Law, Zoo\n2: Music\n', 'Law:1 Music:2 Zoo:1'],
    [numbered, 'colour,vertices\n1,"2,3"\n2,4\n', '2:1 3:1 4:2'],
    [numbered, 'cell,ink\n1,2\n2,3\n', '1:2 2:3'],
  ])('is told from a table by its things: %#', (subject, content, lists) => {
    expect(understood(subject, 'preset', content).lists).toBe(lists);
  });

  test('is not made of two columns of things, which get a warning', () => {
    expect(understood(exams, 'preset', 'exam,same day as\nLaw,Zoo\n')).toEqual({
      lists: 'Law:Zoo',
      notes: 'took "Zoo" for a colour, though one of the vertices has that name too',
    });
  });

  test('may give lists, and has its slips named by line', () => {
    expect(understood(exams, 'allowed', 'Mon: Law, Zoo\nTue: Law\n').lists).toBe('Law:Mon+Tue Zoo:Mon');
    expect(() => understood(exams, 'preset', 'Mon: Law, Zoo\nTue: Musik\n')).toThrow(
      'line 2: there is no vertex "Musik" (did you mean Music?)',
    );
    expect(() => understood(numbered, 'allowed', '9,1,2\n')).toThrow('there is no vertex "9"');
  });
});

describe('days and times', () => {
  test.each([
    ['exam,days\nLaw,Mon-Wed\nZoo,Tues\n', 'Law:Mon+Tues+Wed Zoo:Tues'],
    ['exam,days\nLaw,Saturday to Monday\n', 'Law:Monday+Saturday+Sunday'],
    ['exam,days\nLaw,Mon or Tue\nZoo,Tue/Wed\nMusic,any\n', 'Law:Mon+Tue Zoo:Tue+Wed'],
    ['exam,slots\nLaw,1 to 3\nZoo,2 or 4\n', 'Law:1+2+3 Zoo:2+4'],
    ['exam,earliest,latest\nLaw,1,3\nZoo,2.0,2.0\n', 'Law:1+2+3 Zoo:2'],
    ['exam,from,to\nLaw,2027-02-27,2027-03-01\n', 'Law:2027-02-27+2027-02-28+2027-03-01'],
    ['exam,slots\nLaw,Mon AM;Tue PM\n', 'Law:Mon AM+Tue PM'],
  ])('make lists: %j', (content, lists) => {
    expect(understood(exams, 'allowed', content).lists).toBe(lists);
  });

  test.each([
    ['exam,days\nLaw,not Mon\n', '"not Mon" seems to say what is not allowed'],
    ['exam,days\nLaw,all but Fri\n', 'seems to say what is not allowed'],
    ['exam,first,last\nLaw,1/2/27,3/2/27\n', 'is no range of numbers, days or dates'],
  ])('are refused where they would be misread: %j', (content, message) => {
    expect(() => understood(exams, 'allowed', content)).toThrow(message);
  });

  test('a date and the hour beside it are one colour, and TBC is none', () => {
    const dated = 'Module,Date,Start,Duration\nLaw,12 Jan,9:00,2:00\nMusic,12 Jan,14:00,1:30\n';
    expect(understood(exams, 'preset', dated).lists).toBe('Law:12 Jan 9:00 Music:12 Jan 14:00');
    expect(understood(exams, 'preset', 'exam,day\nLaw,TBC\nMusic,TBC\nZoo,Mon\n')).toEqual({
      lists: 'Zoo:Mon',
      notes: 'preset: took "TBC" to allow any colour',
    });
  });

  test('two spellings of one sitting are pointed out, and a clash names the guess behind it', () => {
    expect(understood(exams, 'preset', 'Law,Mon 9:00\nMusic,Monday 09:00\n').notes).toContain(
      'for two colours',
    );
    expect(() => understood(exams, 'preset', 'exam,day,room\nLaw,Mon,A\nMusic,Mon,B\n')).toThrow(
      'fixed to "Mon" (preset: took the colours from "day", and not from "room")',
    );
  });
});
