import 'storymap';
