// Runs one real loader over the folders 0 to COUNT-1, and writes what it gives, or null where it refuses.
const fs = require('fs');
const path = require('path');
const [tool, root, count] = process.argv.slice(2);

const tools = {
  dotenv: (folder) => require('dotenv').parse(fs.readFileSync(path.join(folder, '.env'))),
  expo: (folder) => require('@expo/env').parseProjectEnv(folder, { mode: 'production', silent: true, systemEnv: {} }).env,
  eas: async (folder) => {
    const { EasJsonAccessor, EasJsonUtils } = require('@expo/eas-json');
    const accessor = EasJsonAccessor.fromProjectPath(folder);
    return (await EasJsonUtils.getBuildProfileAsync(accessor, 'android', 'production')).env ?? {};
  },
  config: (folder) => {
    const before = { ...process.env };
    process.chdir(folder);
    try {
      Object.assign(process.env, tools.expo(folder));
      return require('@expo/config').getConfig(folder, { skipSDKVersionRequirement: true, skipPlugins: true }).exp.extra ?? {};
    } finally {
      Object.keys(process.env).filter((name) => !(name in before)).forEach((name) => delete process.env[name]);
    }
  },
};

(async () => {
  const results = [];
  for (let i = 0; i < Number(count); i++) {
    try {
      results.push(await tools[tool](path.join(root, String(i))));
    } catch (refusal) {
      console.error(i, refusal.message);
      results.push(null);
    }
  }
  fs.writeFileSync(path.join(root, 'results.json'), JSON.stringify(results));
})();
