// Starts `relmodel lsp` for model files. The colours and the schemas are declared in package.json.
const vscode = require("vscode");
const { LanguageClient } = require("vscode-languageclient/node");

let client;

async function start() {
  const settings = vscode.workspace.getConfiguration("relmodel");
  const command = settings.get("command");
  const args = ["lsp", ...settings.get("models").flatMap((folder) => ["--models", folder])];
  const documentSelector = ["file", "untitled"].map((scheme) => ({ scheme, language: "relmodel" }));
  client = new LanguageClient("relmodel", "relmodel", { command, args }, { documentSelector });
  try {
    await client.start();
  } catch (error) {
    vscode.window.showErrorMessage(
      `Could not run "${command} lsp": ${error.message ?? error}. Put the path of relmodel in the setting relmodel.command.`,
    );
  }
}

async function stop() {
  if (client?.isRunning()) await client.stop();
}

exports.activate = (context) => {
  const restart = (change) => change.affectsConfiguration("relmodel") && stop().then(start);
  context.subscriptions.push(vscode.workspace.onDidChangeConfiguration(restart));
  return start();
};

exports.deactivate = stop;
