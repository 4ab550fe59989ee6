appId: org.emend.workbench
productName: Emend
icon: src/main/app/icon.png
# Everything is bundled into out/.
files: [out, grammars, '!node_modules']
asarUnpack: [grammars]
npmRebuild: false
publish: null
electronLanguages: [en, en-US]
# Nothing but the app's own code runs with the app's rights.
electronFuses:
  runAsNode: false
  enableNodeOptionsEnvironmentVariable: false
  enableNodeCliInspectArguments: false
  enableEmbeddedAsarIntegrityValidation: true
  onlyLoadAppFromAsar: true
  grantFileProtocolExtraPrivileges: false
  # Changing a fuse breaks the signature, without which an Arm Mac starts nothing.
  resetAdHocDarwinSignature: true

fileAssociations:
  - { ext: y, name: Bison grammar, mimeType: text/x-bison, rank: Alternate }
  - { ext: yy, name: Bison grammar, mimeType: text/x-bison, rank: Alternate }
  - { ext: l, name: Flex lexer, mimeType: text/x-flex, rank: Alternate }
  - { ext: recor, name: Recovery spec, mimeType: text/x-recor }
  - { ext: messages, name: Message catalogue, mimeType: text/x-emend-messages }

linux:
  target: [AppImage, tar.gz]
  category: Development
  # `emend` is the command line.
  executableName: emend-workbench
mac:
  target: [dmg]
  category: public.app-category.developer-tools
win:
  target: [nsis]
nsis:
  oneClick: false
  # File associations need an install for all users.
  perMachine: true
