let sitting: string | undefined;

/** From now on the server refuses this page if it has been started again. */
export function belongTo(id: string): void {
  sitting = id;
}

export async function ask<Answer>(name: string, body: object = {}): Promise<Answer> {
  const request = {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify({ ...body, sitting }),
  };
  const response = await fetch(`/api/${name}`, request).catch(() => {
    throw new Error('lexmill has stopped. Earlier decisions are saved; start it again to go on.');
  });
  if (!response.ok) throw new Error(await response.text());
  return response.json();
}
