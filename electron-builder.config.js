// For `npm run installers`. It packs the folder that scripts/stage.js has gathered.
import { readFileSync } from 'node:fs';

const { dependencies } = JSON.parse(readFileSync(new URL('package.json', import.meta.url), 'utf8'));

export default {
  appId: 'app.stowage.desktop',
  productName: 'Stowage',
  electronVersion: dependencies.electron,
  directories: { app: 'dist/app', output: 'dist/installers', buildResources: 'resources' },
  artifactName: '${productName}-${version}-${os}-${arch}.${ext}',
  // Each system's own kind of icon is made from this one.
  icon: 'resources/icon.png',
  npmRebuild: false,
  publish: null,

  asar: true,
  // Neither a thread nor a native module can be loaded from an archive. The main script stays in it.
  asarUnpack: ['out/main/**', '!out/main/electron.js', 'node_modules/better-sqlite3/**'],
  extraResources: [{ from: 'out/THIRD-PARTY-NOTICES.txt', to: 'THIRD-PARTY-NOTICES.txt' }],

  electronFuses: {
    runAsNode: false,
    enableNodeOptionsEnvironmentVariable: false,
    enableNodeCliInspectArguments: false,
    enableEmbeddedAsarIntegrityValidation: true,
    onlyLoadAppFromAsar: true,
    grantFileProtocolExtraPrivileges: false,
    loadBrowserProcessSpecificV8Snapshot: false,
    // There are no cookies, and on macOS their key would make an unsigned build ask for the keychain.
    enableCookieEncryption: false,
    // Flipping fuses breaks the signature without which Apple's processors run nothing.
    resetAdHocDarwinSignature: true,
  },

  fileAssociations: [
    {
      ext: 'stowage',
      name: 'Stowage study',
      description: 'Stowage study',
      mimeType: 'application/x-stowage',
      role: 'Editor',
    },
  ],

  win: { target: 'nsis' },
  // NSIS registers a file type only for all users. Uninstalling leaves the studies alone.
  nsis: {
    oneClick: false,
    perMachine: true,
    allowToChangeInstallationDirectory: true,
    deleteAppDataOnUninstall: false,
  },
  mac: {
    target: [{ target: 'dmg', arch: ['arm64', 'x64'] }],
    category: 'public.app-category.business',
  },
  linux: { target: 'AppImage', category: 'Office', executableName: 'stowage' },
};
