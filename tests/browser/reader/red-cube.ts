import { BoxGeometry, Mesh, MeshBasicMaterial } from 'three';

export const cube = new Mesh(new BoxGeometry(20, 20, 20), new MeshBasicMaterial({ color: 'red' }));
