import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { AxeBuilder } from '@axe-core/playwright';
import { play, routesOf, turnsOf } from '@treemax/core';
import { leftDfs, rightDfs } from '@treemax/dfs-baselines';
import { divideExplore } from '@treemax/divide-explore';
import { generate } from '@treemax/instance-zoo/generators';
import { describe, expect, it, onTestFinished } from 'vitest';
import { replayDocument } from '../dist/server/index.js';
import starter from '../src/client/playground/starter.ts';
import { slugOf } from '../src/slug.ts';
import { browse, download, eventually, parseSvg } from './browsing.ts';
import { AWKWARD_ID, MARKUP, siteData } from './small-results.ts';

const data = siteData();
const open = browse(data);

const SMALL = 'playground.html?tree=recursive&tree.vertices=30&k=2&B=3&seed=4';

const counts = (page) => page.locator('.visited:visible').allTextContents();
const clock = (page) => page.textContent('.clock');
const picture = (page) => page.locator('.stage').first().screenshot();
const visitedIn = (page, name) =>
  page.locator('tr', { hasText: name }).first().locator('strong').textContent();

describe('the replay', () => {
  it("plays from the root to the numbers in the instance's table", async () => {
    const page = await open('instances/recursive-b.html');
    const expected = [await visitedIn(page, 'Divide & Explore'), await page.textContent('.reference strong')];
    await page.locator('tr', { hasText: 'Divide & Explore' }).getByText('Replay').click();
    await page.getByLabel('To the start').click();
    await eventually(() => counts(page)).toEqual(['1', '1']);
    await page.getByLabel('Speed').selectOption('4');
    await page.getByRole('button', { name: 'Play' }).click();
    await eventually(() => clock(page)).toMatch(/^Move (\d+) of \1$/);
    expect(await counts(page)).toEqual(expected);
  });

  it('loads only the instance that it shows', async () => {
    const page = await open('replay.html?instance=uniform-a&run=left-dfs&beside=wanderer.1');
    await page.locator('#player').waitFor();
    const loaded = page.responses.flatMap((response) => response.url().match(/[^/]+(?=\.json$)/) ?? []);
    expect(loaded).toEqual(['uniform-a']);
  });

  it('steps, scrubs, pauses and zooms by keyboard, and keeps its place in the URL', async () => {
    const page = await open('replay.html?instance=uniform-a&run=divide-explore');
    await page.locator('#player').waitFor();
    for (const key of ['Home', 'ArrowRight', 'ArrowRight', 'ArrowRight', 'ArrowLeft'])
      await page.keyboard.press(key);
    await eventually(() => clock(page)).toMatch(/^Move 2 of/);
    expect(await page.locator('.status').first().textContent()).toContain('with 48 of 50 moves left');

    await page.keyboard.press('Space');
    await page.getByRole('button', { name: 'Pause' }).waitFor();
    await page.keyboard.press('Space');
    await page.getByRole('button', { name: 'Play' }).waitFor();

    await page.locator('[name=step]').fill('120');
    await eventually(() => page.url()).toContain('step=120');
    const whole = await picture(page);
    await page.keyboard.press('+');
    await eventually(async () => whole.equals(await picture(page))).toBe(false);

    const again = await open(page.url());
    await eventually(() => clock(again)).toMatch(/^Move 120 of/);
    expect(await counts(again)).toEqual(await counts(page));
  });

  it('hides what the agents do not know, and keeps that in the URL', async () => {
    const page = await open('replay.html?instance=uniform-a&run=left-dfs&beside=left-dfs&step=3');
    const inkOf = (shown) =>
      shown
        .locator('.stage canvas')
        .first()
        .evaluate((canvas) => {
          const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
          return data.filter((value, index) => index % 4 === 3 && value > 0).length;
        });
    const key = () => page.locator('.key li:visible').allTextContents();
    await eventually(key).toContain('Unexplored');
    expect((await key()).join()).not.toMatch(/Split|subtree|port/);
    const whole = await inkOf(page);

    await page.getByLabel('Show only what the agents know').check();
    await eventually(key).toContain('A port that nobody has taken');
    expect(await key()).not.toContain('Unexplored');
    const known = await inkOf(page);
    expect(known).toBeGreaterThan(0);
    expect(known).toBeLessThan(whole / 5);

    await eventually(() => page.url()).toContain('show=known');
    await page.reload();
    await eventually(() => inkOf(page)).toBe(known);
    await page.keyboard.press('End');
    await eventually(() => inkOf(page)).toBeGreaterThan(known);
    await page.locator('[name=step]').fill('3');
    await eventually(() => inkOf(page)).toBe(known);
  });

  it("shows a duel beside the adversary's routes", async () => {
    const page = await open('strategies/left-dfs.html');
    await page.locator('#duels tr', { hasText: 'Tight' }).getByText('Replay').first().click();
    const { visited, lower } = data.results.duels.find(({ strategy }) => strategy === 'left-dfs');
    await eventually(() => counts(page)).toEqual([String(visited), String(lower)]);
  });

  it('shows markup in a name or a mark as text', async () => {
    const slug = slugOf(AWKWARD_ID);
    const page = await open(`replay.html?instance=${slug}&run=${slug}`);
    const panel = page.locator('.panel').first();
    await panel.getByLabel('Follow agent').fill('0');
    await eventually(() => panel.locator('.status').textContent()).toContain(MARKUP);
    expect(await page.textContent('#about')).toContain(MARKUP);
    expect(await page.locator('main img').count()).toBe(0);
  });

  it('says so if a link names an instance or a run that it does not have', async () => {
    const page = await open('replay.html?instance=none');
    expect(await page.textContent('#problem')).toContain('no instance “none”');
    await page.goto('replay.html?instance=uniform-a&run=none');
    await eventually(() => page.textContent('#problem')).toContain('names a run that is not');
  });
});

describe('the page that stands alone', () => {
  it('opens from disk, loads nothing, and plays two runs', async () => {
    const instance = { tree: generate('recursive', { vertices: 40 }, 1), agents: 3, budget: 9 };
    const runs = [divideExplore, leftDfs].map((strategy) => play(strategy, instance));
    const html = await replayDocument({
      ...instance,
      title: MARKUP,
      names: Array(40).fill('</script><img src=x>'),
      runs: runs.map((run) => ({ label: MARKUP, routes: routesOf(run), turns: turnsOf(run).flat() })),
    });
    const folder = mkdtempSync(join(tmpdir(), 'treemax-page-'));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    writeFileSync(join(folder, 'run.html'), html);

    const page = await open(pathToFileURL(join(folder, 'run.html')).href);
    await eventually(() => counts(page)).toEqual(runs.map(({ visited }) => String(visited)));
    expect(await page.textContent('h1')).toBe(MARKUP);
    for (const key of ['Home', 'ArrowRight']) await page.keyboard.press(key);
    await eventually(() => counts(page)).toEqual(['2', '2']);
    expect(await page.locator('.status').first().textContent()).toContain('</script><img src=x>');
  });
});

describe('the playground', () => {
  const file = (name, text) => ({ name, mimeType: 'text/plain', buffer: Buffer.from(text) });

  it('gives the numbers of the library on a generated tree', async () => {
    const page = await open(SMALL);
    const tree = generate('recursive', { vertices: 30 }, 4);
    expect(await visitedIn(page, 'Divide & Explore')).toBe(
      String(play(divideExplore, { tree, agents: 2, budget: 3 }).visited),
    );
  });

  it('switches to round trips, where only the strategies that return take part', async () => {
    const page = await open(SMALL.replace('B=3', 'B=9'));
    await page.locator('#outcome').waitFor();
    await page.getByLabel('Rule').selectOption('round trips');
    await page.getByRole('button', { name: 'Run', exact: true }).click();
    await eventually(() => page.textContent('#progress')).toMatch(/on round trips\. The optimum is 9\.$/);
    const instance = {
      tree: generate('recursive', { vertices: 30 }, 4),
      agents: 2,
      budget: 9,
      roundTrip: true,
    };
    expect(await visitedIn(page, leftDfs.name)).toBe(String(play(leftDfs, instance).visited));
    expect(await page.textContent('#outcome')).not.toContain(divideExplore.name);
    expect(page.url()).toContain('rule=round-trip');
  });

  it("runs a file, and draws its vertices' names as text", async () => {
    const page = await open(SMALL);
    await page.setInputFiles('#file', file('cave.nwk', "(((c)b)a,((f)e)d,g)'<img src=x>';"));
    await eventually(() => page.textContent('#progress')).toMatch(/^8 vertices.*The optimum is 7\.$/);
    await eventually(async () => (await counts(page))[1]).toBe('7');
    const { elements, text } = await parseSvg(page, await download(page, page.locator('.reference button')));
    expect(text).toContain('<img src=x>');
    expect(elements).not.toContain('img');
    expect(elements).not.toContain('parsererror');
  });

  it('explains a broken file, shows no stale result, and takes a dropped one afterwards', async () => {
    const page = await open(SMALL);
    await page.locator('#outcome').waitFor();
    await page.setInputFiles('#file', file('broken.nwk', '((a,b),\n(c'));
    await eventually(() => page.textContent('#problem')).toMatch(/^broken\.nwk: .*line \d/i);
    expect(await page.locator('#outcome:visible, #player:visible').count()).toBe(0);

    const dataTransfer = await page.evaluateHandle(() => {
      const transfer = new DataTransfer();
      transfer.items.add(new File(['a b\nb c\n'], 'path.edges'));
      return transfer;
    });
    await page.dispatchEvent('.drop', 'drop', { dataTransfer });
    await eventually(() => page.textContent('#progress')).toMatch(/^3 vertices/);
    expect(await page.textContent('#problem')).toBe('');
  });
});

describe('the editor', () => {
  const draftOf = (body) => `import { depthFirst, type Team } from '@treemax/core';
export default { id: 'idea', name: 'Idea', explore(team: Team) {
${body}
} };`;
  const press = (page, name) => page.getByRole('button', { name, exact: true }).click();
  const write = (page, text) => page.locator('.cm-content').fill(text);
  const openEditor = async () => {
    const page = await open(`${SMALL}#editor`);
    await page.locator('#outcome').waitFor();
    return page;
  };

  it('loads when it is opened, runs its starter and an edit, and keeps the draft without running it', async () => {
    const page = await open(SMALL);
    await page.locator('#outcome').waitFor();
    const hasLoaded = () => page.responses.some((response) => /editor\W.*\.js$/.test(response.url()));
    expect(hasLoaded()).toBe(false);
    await page.getByText('Write a strategy of your own').click();
    await page.locator('.cm-content').waitFor();
    expect(hasLoaded()).toBe(true);
    await press(page, 'Run');
    const instance = { tree: generate('recursive', { vertices: 30 }, 4), agents: 2, budget: 3 };
    expect(await visitedIn(page, 'My idea')).toBe(String(play(starter, instance).visited));

    const draft = draftOf('team.move(0, 1);');
    await write(page, draft);
    await page.keyboard.press('ControlOrMeta+Enter');
    await eventually(() => page.locator('#outcome .own strong').textContent()).toBe('2');

    await page.goto('playground.html#editor');
    await page.locator('#outcome').waitFor();
    expect(await download(page, page.locator('#save'))).toBe(draft);
    expect(await page.locator('.own').count()).toBe(0);
  });

  it('offers a heuristic under the guard, which runs', async () => {
    const page = await openEditor();
    await press(page, 'Start over with the guard');
    expect(await page.locator('.cm-content').textContent()).toContain('export default guard(');
    await press(page, 'Run');
    expect(Number(await visitedIn(page, 'My idea'))).toBeGreaterThan(1);
  });

  it('ranks in both orientations, so that a copy of Left DFS is level with Right DFS too', async () => {
    const page = await openEditor();
    await write(page, draftOf('for (let agent = 0; agent < team.agents; agent++) depthFirst(team, agent);'));
    await press(page, 'Rank');
    await eventually(() => page.textContent('#progress')).toMatch(
      /^Unofficially, Idea would be tied for place \d+/,
    );
    const shareOf = (name) => page.locator('#ranking tr', { hasText: name }).locator('strong').textContent();
    expect(Number(await shareOf('Idea'))).toBeGreaterThan(0.5);
    expect(await shareOf(leftDfs.name)).toBe(await shareOf('Idea'));
    expect(await shareOf(rightDfs.name)).toBe(await shareOf('Idea'));
  });

  it('points to the line of a syntax error, an exception and an illegal move', async () => {
    const page = await openEditor();
    for (const [body, problem] of [
      ['let = ;', /^Line 3: SyntaxError/],
      ['\nteam.nothing();', /^Line 4: TypeError: team.nothing is not a function/],
      ['\n\nteam.move(0, 0);', /^Line 5: .*root/],
    ]) {
      await write(page, draftOf(body));
      await press(page, 'Run');
      await eventually(() => page.textContent('#problem')).toMatch(problem);
      expect(await page.textContent('.cm-lintRange-error')).toContain(body.trim().slice(0, 3));
    }
    await press(page, 'Rank');
    await eventually(() => page.locator('#ranking .own').textContent()).toMatch(/\d+ failed runs/);
    expect(await page.textContent('#problem')).toMatch(/^Line 5: /);
  });

  it('stays alive through an endless loop, and stops it', async () => {
    const page = await openEditor();
    await write(page, draftOf('while (true);'));
    await press(page, 'Run');
    await eventually(() => page.textContent('#progress')).toContain('Running Idea');
    await press(page, 'Stop');
    await eventually(() => page.workers().length).toBe(0);
    await press(page, 'Start over');
    await press(page, 'Run');
    await eventually(() => page.locator('#outcome .own').textContent()).toContain('My idea');
  });
});

describe('the lesson', () => {
  const statusOf = (game) => game.locator('[role=status]').textContent();
  const isOver = async (game) => (await statusOf(game)).startsWith('You visited');

  async function violationsOf(page, part) {
    const { violations } = await new AxeBuilder({ page })
      .include(part)
      .setLegacyMode()
      .options({ resultTypes: ['violations'] })
      .analyze();
    return violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
  }

  /** Each replay ends on counts that the paragraph below it quotes. */
  async function watchReplays(page, toTheEnd) {
    await page.locator('#guard').waitFor();
    for (const scene of await page.locator('[data-trap]').all()) {
      expect(await counts(scene)).toEqual(['1', '1']);
      await toTheEnd(scene);
      await eventually(() => scene.locator('.clock').textContent()).toMatch(/^Move (\d+) of \1$/);
      expect(await scene.locator('+ p').textContent()).toContain(` ${(await counts(scene))[1]}`);
    }
  }

  it('is played to its end by keyboard', async () => {
    const page = await open('learn.html', { reducedMotion: 'reduce' });
    const [hidden, adversary] = await page.locator('.game').all();
    const tabTo = async (target) => {
      while (!(await target.evaluate((element) => element === document.activeElement)))
        await page.keyboard.press('Tab');
    };
    await tabTo(hidden.locator('.ports button').first());
    for (const key of ['ArrowRight', 'Enter']) await page.keyboard.press(key);
    expect(await statusOf(hidden)).toBe(
      'Agent 0 found 1 new port at depth 1. Agent 0 has 5 moves left. Choose a port.',
    );
    expect(await counts(hidden)).toEqual(['2']);
    while (!(await isOver(hidden))) await page.keyboard.press('Enter');
    const [own, best] = await counts(hidden);
    expect(await statusOf(hidden)).toContain(
      `You visited ${own} vertices, and agents with a map visit ${best}.`,
    );

    await tabTo(adversary.locator('.ports button').first());
    while (!(await isOver(adversary))) await page.keyboard.press('Space');
    expect(await statusOf(adversary)).toContain('You could not win');

    await watchReplays(page, (scene) => scene.locator('[data-action=play]').press('End'));
    expect(await violationsOf(page, 'html')).toEqual([]);
    await page.locator('.onward').press('Enter');
    await page.waitForURL(/playground\.html/, { waitUntil: 'commit' });
  });

  it('is played to its end by touch on a dark phone, with undo and a fresh start', async () => {
    const phone = { viewport: { width: 390, height: 800 }, hasTouch: true, colorScheme: 'dark' };
    const page = await open('learn.html', { ...phone, reducedMotion: 'reduce' });
    const [hidden, adversary] = await page.locator('.game').all();
    const port = (game) => game.locator('.ports :enabled').last();
    expect((await port(hidden).boundingBox()).width).toBeGreaterThanOrEqual(44);
    await hidden.getByText('Agent 1').tap();
    await port(hidden).tap();
    const afterOne = await statusOf(hidden);
    expect(afterOne).toContain('Agent 1 has 5 moves left');
    await port(hidden).tap();
    await hidden.getByText('Undo').tap();
    expect(await statusOf(hidden)).toBe(afterOne);
    expect(await violationsOf(page, '.game')).toEqual([]);
    await hidden.getByText('Start again').tap();
    expect(await counts(hidden)).toEqual(['1']);

    for (const game of [hidden, adversary]) while (!(await isOver(game))) await port(game).tap();
    const [own, best] = await counts(adversary);
    expect(Number(own)).toBeLessThan(Number(best));
    await watchReplays(page, (scene) => scene.getByLabel('To the end').tap());
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
    await page.getByRole('link', { name: 'Go to the playground' }).tap();
    await page.waitForURL(/playground\.html/, { waitUntil: 'commit' });
  });
});
