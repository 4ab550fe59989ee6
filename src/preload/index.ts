import { contextBridge, ipcRenderer, webUtils } from 'electron';
import type { EmendApi } from './api';

const api: EmendApi = {
  platform: process.platform,
  request: (name, input) => ipcRenderer.invoke('request', name, input),
  openDropped: (file) => ipcRenderer.send('open-dropped', webUtils.getPathForFile(file)),
  addDroppedValidFolder: (folder) =>
    ipcRenderer.send('valid-dropped', webUtils.getPathForFile(folder)),
  on: (name, listener) => void ipcRenderer.on(`event:${name}`, (_, payload) => listener(payload)),
};

contextBridge.exposeInMainWorld('emend', api);
