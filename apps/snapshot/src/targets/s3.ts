import { hash } from 'node:crypto';
import { openAsBlob } from 'node:fs';
import type { TargetPlace } from '@touchline/store';
import { AwsV4Signer } from 'aws4fetch';
import { fileNames, type Parcel, request } from './parcel.ts';

type Bucket = Extract<TargetPlace, { type: 's3' }>;

/** Half a minute, and time for the bytes at 100 kB a second. */
const patienceFor = ({ size }: Blob): number => 30_000 + size / 100;

async function put(
  { endpoint, bucket, prefix, region, accessKeyId, secretAccessKey }: Bucket,
  key: string[],
  body: Blob,
  sha256: string,
): Promise<void> {
  const path = [bucket, ...prefix.split('/').filter(Boolean), ...key].map(encodeURIComponent).join('/');
  // The store checks the bytes against the signed hash.
  const headers = { 'content-type': 'application/json', 'x-amz-content-sha256': sha256 };
  const signed = await new AwsV4Signer({
    url: `${endpoint}/${path}`,
    method: 'PUT',
    headers,
    service: 's3',
    region,
    accessKeyId,
    secretAccessKey,
  }).sign();
  await request(signed.url.href, { method: 'PUT', headers: signed.headers, body }, Math.round(patienceFor(body)));
}

export async function toS3(bucket: Bucket, parcel: Parcel): Promise<void> {
  const { project, snapshot, manifestText } = parcel;
  for (const name of fileNames(parcel))
    await put(bucket, [project.name, name], await openAsBlob(parcel.path), snapshot.sha256);
  await put(bucket, [project.name, `${snapshot.id}.manifest`], new Blob([manifestText]), hash('sha256', manifestText));
}
