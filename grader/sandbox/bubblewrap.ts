export const SANDBOX_FOLDER = '/sandbox';

const LIBRARY_FOLDERS = ['/lib', '/lib64', '/usr/lib', '/usr/lib64'];

/** No network, no other process, no writable mount: just Node, its libraries and our two files. */
export function bubblewrapArguments(node: string, folder: string): string[] {
  return [
    ...['--unshare-all', '--die-with-parent', '--new-session', '--as-pid-1', '--cap-drop', 'ALL'],
    ...LIBRARY_FOLDERS.flatMap((libraries) => ['--ro-bind-try', libraries, libraries]),
    ...['--ro-bind', node, `${SANDBOX_FOLDER}/node`],
    ...['--ro-bind', folder, `${SANDBOX_FOLDER}/code`],
    ...['--remount-ro', '/', '--chdir', '/'],
  ];
}
