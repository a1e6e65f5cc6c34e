// Finds a Node on which the repository's tools run. This is JavaScript, as an older Node cannot run TypeScript.
import { spawnSync } from 'node:child_process';
import { linkSync, mkdirSync, rmSync, symlinkSync } from 'node:fs';
import { delimiter, dirname, join, relative } from 'node:path';
import { ROOT, run } from './shell.js';

/** Astro asks for this version, and no other tool for a later one. Vitest does not support Node 23. */
const OLDEST = '22.23.4';
/** Only a major version, as no one release is to be had for every platform from both sources. */
const FETCHED_MAJOR = 24;
const IS_WINDOWS = process.platform === 'win32';
const NODE = IS_WINDOWS ? 'node.exe' : 'node';

/**
 * Leaves the PATH alone if its Node is new enough. Otherwise it puts the Node in .node/ first, and fetches that
 * one if it is missing. If that fails, the process ends with advice.
 * @returns {void}
 */
export function ensureNewNode() {
  if (isNewEnough('node')) return;
  const folder = join(ROOT, '.node');
  const fetched = join(folder, 'bin', NODE);
  if (!isNewEnough(fetched)) {
    const announce = (/** @type {string} */ source) =>
      console.error(
        `Node ${process.versions.node} cannot run the build tools, so treemax fetches Node ${FETCHED_MAJOR} from ${source} into .node/.`,
      );
    try {
      fetchNode(FETCHED_MAJOR, folder, announce);
    } catch (error) {
      console.error(`${Object(error).message.trim()}

Could not fetch a newer Node. Install Node ${FETCHED_MAJOR} or later from https://nodejs.org, and try again.`);
      process.exit(1);
    }
  }
  process.env.PATH = dirname(fetched) + delimiter + process.env.PATH;
}

/**
 * Some Linux distributions build Node without the part that runs TypeScript, which the scripts need.
 * @param {string} node
 * @returns {boolean}
 */
function isNewEnough(node) {
  const question = 'process.features.typescript && process.versions.node';
  const version = spawnSync(node, ['--print', question], { encoding: 'utf8' }).stdout ?? '';
  return /^(?!23\.)\d/.test(version) && version.localeCompare(OLDEST, 'en', { numeric: true }) >= 0;
}

/**
 * Installs a major version of Node into `folder`: from conda-forge if micromamba is installed, and otherwise, or if
 * that fails, from npm. Returns a folder for the PATH that holds only `node`, so the user's npm stays in use.
 * @param {number} major
 * @param {string} folder
 * @param {(source: string) => void} [announce]
 * @returns {string}
 */
export function fetchNode(major, folder, announce) {
  const hasMicromamba = spawnSync('micromamba', ['--version']).status === 0;
  const sources = { ...(hasMicromamba && { 'conda-forge': fromCondaForge }), npm: fromNpm };
  const link = join(folder, 'bin', NODE);
  const failures = [];
  for (const [source, install] of Object.entries(sources)) {
    announce?.(source);
    rmSync(folder, { recursive: true, force: true });
    mkdirSync(dirname(link), { recursive: true });
    try {
      const node = install(major, folder);
      // Both sources need glibc on Linux, so their Node installs on Alpine but does not start.
      run(node, ['--version']);
      // The link comes last, so an interrupted download is never used. On Windows a symbolic link needs privileges.
      if (IS_WINDOWS) linkSync(node, link);
      else symlinkSync(relative(dirname(link), node), link);
      return dirname(link);
    } catch (error) {
      failures.push(Object(error).message);
    }
  }
  rmSync(folder, { recursive: true, force: true });
  throw new Error(failures.join('\n'));
}

/**
 * @param {number} major
 * @param {string} folder
 * @returns {string} The path of the executable.
 */
function fromCondaForge(major, folder) {
  const prefix = join(folder, 'conda-forge');
  const channel = ['--override-channels', '--channel', 'conda-forge'];
  run('micromamba', ['create', '--yes', '--quiet', '--prefix', prefix, ...channel, `nodejs=${major}`]);
  return join(prefix, IS_WINDOWS ? '' : 'bin', NODE);
}

/**
 * The package for one platform holds the executable itself, and so needs no install script.
 * @param {number} major
 * @param {string} folder
 * @returns {string} The path of the executable.
 */
function fromNpm(major, folder) {
  const platform = `${IS_WINDOWS ? 'win' : process.platform}-${process.arch}`;
  const name = platform === 'darwin-arm64' ? `node-bin-${platform}` : `node-${platform}`;
  run('npm', ['install', '--prefix=.', '--global=false', '--ignore-scripts', `${name}@${major}`], {
    cwd: folder,
  });
  return join(folder, 'node_modules', name, 'bin', NODE);
}
