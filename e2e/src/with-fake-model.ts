import { Deployment, FakeOllama } from '@edgeai/testing';

/** A deployment for the tests of one file, whose model is a scripted Ollama. */
export function withFakeModel(settings = {}) {
  const world = {} as { deployment: Deployment; ollama: FakeOllama };
  beforeAll(async () => {
    world.ollama = await FakeOllama.start();
    world.deployment = await Deployment.start({ EDGEAI_MODE: 'ollama', OLLAMA_URL: world.ollama.url, ...settings });
  });
  afterEach(() => expect(world.ollama.unscripted).toBe(0));
  afterAll(async () => {
    await world.deployment?.remove();
    await world.ollama.stop();
  });
  return world;
}
